package io.nestline.methods.decoder;

import io.nestline.engine.plan.Piece;
import io.nestline.engine.type.Kind;
import io.nestline.engine.type.Orientation;
import io.nestline.geometry.field.Outline;
import io.nestline.geometry.field.OutwardSimplifier;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Burke and Kendall's step: the places on a no-fit polygon's vertices that give the smallest hull. For one thread. */
public final class HullFit {
    private record Form(Convex hull, Convex reflected) {}

    /** A step takes time by the square of the vertices. */
    private static final int MOST_VERTICES = 16;

    /** Areas within this share of each other are tied. */
    private static final double TIE = 1e-9;

    private final Map<Orientation, Form> forms = new HashMap<>();
    private final double spacing;

    public HullFit(double spacing) {
        this.spacing = spacing;
    }

    /** The part's convex hull, with half the spacing around it. */
    Convex hull(Orientation orientation) {
        return form(orientation).hull;
    }

    private Form form(Orientation orientation) {
        return forms.computeIfAbsent(orientation, unused -> {
            Outline simple = OutwardSimplifier.simplify(orientation.type().hull(), MOST_VERTICES, 0);
            Convex hull = Convex.around(orientation.turned(simple).outer()).grown(spacing / 2);
            return new Form(hull, hull.reflected());
        });
    }

    /** Every placing of a copy against {@code fixed}, in its coordinates, whose hull with it has the least area. */
    List<Piece> tightest(Convex fixed, Kind kind) {
        List<Piece> tied = new ArrayList<>();
        double least = Double.POSITIVE_INFINITY;
        double[] fixedPoints = fixed.sorted();
        for (Orientation orientation : kind.orientations()) {
            Form form = form(orientation);
            double[] points = form.hull.sorted();
            double[] vertices = fixed.noFitVertices(form.reflected);
            for (int at = 0; at < vertices.length; at += 2) {
                double area = Outline.signedArea(Convex.hull(fixedPoints, points, vertices[at], vertices[at + 1]));
                if (area < least * (1 - TIE)) {
                    least = area;
                    tied.clear();
                }
                if (area <= least * (1 + TIE)) {
                    tied.add(new Piece(kind, orientation, vertices[at], vertices[at + 1]));
                }
            }
        }
        return tied;
    }

    /** The two parts' area over that of their smallest hull: 1 where they fit together without waste. */
    public double snugness(Kind first, Kind second) {
        Convex fixed = hull(first.orientations()[0]);
        Piece best = tightest(fixed, second).get(0);
        return (first.area() + second.area())
                / fixed.with(hull(best.orientation()), best.x(), best.y()).area();
    }
}
