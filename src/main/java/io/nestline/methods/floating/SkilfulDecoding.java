package io.nestline.methods.floating;

import io.nestline.engine.plan.Piece;
import io.nestline.engine.type.Kind;
import io.nestline.engine.type.Orientation;
import io.nestline.geometry.Bounds;
import io.nestline.methods.placing.Collisions;
import io.nestline.methods.placing.Draft;
import io.nestline.methods.placing.SheetLayout;
import io.nestline.methods.placing.Workshop;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Raidl's skilful decoding. Copies are taken by their distance from the origin. Each enters from beyond those before
 * it, in the direction that its genes give, and floats inwards without collision. For one thread.
 */
final class SkilfulDecoding {
    private static final double ENDLESS = Double.POSITIVE_INFINITY;
    private static final Bounds PLANE = new Bounds(-ENDLESS, -ENDLESS, ENDLESS, ENDLESS);

    private final Workshop workshop;
    private final Collisions collisions;
    private final boolean ranked;

    SkilfulDecoding(Workshop workshop) {
        this.workshop = workshop;
        collisions = workshop.collisions();
        ranked = workshop.ranksByPriority();
    }

    /** Around the origin of an empty plane, as in the paper. */
    List<Piece> onPlane(Genes genes) {
        List<Piece> pieces = new ArrayList<>();
        for (int copy : nearestFirst(genes)) {
            Piece original = genes.original(copy, workshop.typeOf(copy));
            pieces.add(floated(original, pieces.toArray(Piece[]::new), PLANE));
        }
        return pieces;
    }

    /** With the origin in the stock's corner, and its edges as walls. Empty if the search ends on the way. */
    Optional<Draft> onStock(Genes genes) {
        Draft draft = workshop.emptyDraft();
        for (int copy : nearestFirst(genes)) {
            if (workshop.isOver()) {
                return Optional.empty();
            }
            Piece original = genes.original(copy, workshop.typeOf(copy));
            draft = draft.place(original.kind(), (sheet, layout) -> onSheet(original, layout));
        }
        return Optional.of(draft);
    }

    private List<Integer> nearestFirst(Genes genes) {
        return IntStream.range(0, workshop.copies())
                .boxed()
                .sorted(Comparator.<Integer>comparingDouble(
                                copy -> ranked ? -workshop.typeOf(copy).part().priority() : 0)
                        .thenComparingDouble(
                                copy -> genes.x()[copy] * genes.x()[copy] + genes.y()[copy] * genes.y()[copy]))
                .toList();
    }

    private @Nullable Piece onSheet(Piece original, SheetLayout layout) {
        Kind kind = original.kind();
        Orientation orientation = original.orientation();
        Bounds walls = layout.walls();
        if (collisions.fits(orientation, walls)) {
            // The genes of a long order run over several sheets. A part enters by the sheet's far end.
            Piece wrapped =
                    new Piece(kind, orientation, original.x() % layout.blank().length(), original.y());
            Piece piece =
                    floated(wrapped, layout.pieces(), new Bounds(walls.minX(), walls.minY(), ENDLESS, walls.maxY()));
            if (piece.right() <= walls.maxX() + collisions.tolerance()) {
                return piece;
            }
        }
        return collisions.beyond(layout, kind);
    }

    private Piece floated(Piece original, Piece[] placed, Bounds walls) {
        Orientation orientation = original.orientation();
        if (placed.length == 0) {
            return within(walls, new Piece(original.kind(), orientation, 0, 0));
        }
        Bounds taken = Piece.boxOf(Arrays.asList(placed));
        double spacing = collisions.spacing();
        double sideX = original.x() >= 0
                ? taken.maxX() + spacing - orientation.minX()
                : taken.minX() - spacing - orientation.maxX();
        double sideY = original.y() >= 0
                ? taken.maxY() + spacing - orientation.minY()
                : taken.minY() - spacing - orientation.maxY();
        double scaleX = Math.abs(sideX) / Math.max(1e-9, Math.abs(original.x()));
        double scaleY = Math.abs(sideY) / Math.max(1e-9, Math.abs(original.y()));
        boolean overTheSide = scaleY < scaleX && sideY + orientation.maxY() <= walls.maxY();
        Piece entry = within(
                walls,
                overTheSide
                        ? new Piece(original.kind(), orientation, original.x() * scaleY, sideY)
                        : new Piece(original.kind(), orientation, sideX, original.y() * scaleX));
        collisions.focus(placed, walls, walls);
        Piece floated = collisions.glided(entry, 0, 0);
        return collisions.confirms(floated) ? floated : entry;
    }

    private static Piece within(Bounds walls, Piece piece) {
        return piece.moved(
                Math.max(0, walls.minX() - piece.left()),
                Math.max(walls.minY() - piece.bottom(), Math.min(0, walls.maxY() - piece.top())));
    }

    /** Raidl's fitness: the waste times the sum of each piece's area times its distance from the origin. */
    static double fitness(double waste, List<Piece> pieces) {
        double moment = 0;
        for (Piece piece : pieces) {
            moment += piece.kind().area() * Math.sqrt(piece.x() * piece.x() + piece.y() * piece.y());
        }
        return waste * moment;
    }
}
