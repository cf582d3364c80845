package io.nestline.engine.plan;

import io.nestline.engine.search.Fill;
import io.nestline.engine.search.Piece;
import io.nestline.engine.type.Blank;
import io.nestline.engine.type.Catalogue;
import io.nestline.engine.type.Kind;
import io.nestline.geometry.Pose;
import io.nestline.model.Cut;
import io.nestline.model.Layout;
import io.nestline.model.Nesting;
import io.nestline.model.Placement;
import io.nestline.model.Unplaced;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;

/** Puts a plan in the model's terms. */
public final class Nestings {
    private Nestings() {}

    public static Nesting of(Plan plan, Catalogue catalogue) {
        return of(plan, catalogue, (fill, usedLength) -> List.of());
    }

    /** {@code cuts} gives a fill's guillotine cuts, given its used length. */
    public static Nesting of(Plan plan, Catalogue catalogue, BiFunction<Fill, Double, List<Cut>> cuts) {
        Set<Fill> listed = Collections.newSetFromMap(new IdentityHashMap<>());
        List<Layout> layouts = new ArrayList<>();
        for (int at = plan.fills().size() - 1; at >= 0; at--) {
            Fill fill = plan.fills().get(at);
            if (listed.add(fill)) {
                layouts.add(layout(fill, plan.repeats(fill), cuts));
            }
        }
        Collections.reverse(layouts);
        int[] missing = plan.missing(catalogue.quantities());
        List<Unplaced> unplaced = new ArrayList<>();
        for (Kind kind : catalogue.kinds()) {
            if (missing[kind.index()] > 0) {
                String reason = kind.orientations().length == 0
                        ? Reasons.tooLarge(kind.part(), catalogue.order())
                        : Reasons.noRoom(kind.part(), catalogue.order(), layouts);
                unplaced.add(new Unplaced(kind.part(), missing[kind.index()], reason));
            }
        }
        return new Nesting(layouts, unplaced);
    }

    private static Layout layout(Fill fill, int repeat, BiFunction<Fill, Double, List<Cut>> cuts) {
        Blank blank = fill.blank();
        double margin = blank.margin();
        List<Placement> placements = new ArrayList<>();
        double right = Double.NEGATIVE_INFINITY;
        for (Piece piece : fill.pieces()) {
            Pose pose =
                    piece.kind().pose(piece.orientation(), piece.x() + blank.originX(), piece.y() + blank.originY());
            Placement placement = new Placement(piece.kind().part(), pose);
            placements.add(placement);
            // Flattened arcs stand out a little, so the few pieces that may set the length are measured truly.
            if (piece.right() + margin > fill.length() - 1e-3 * (fill.length() + blank.height())) {
                right = Math.max(right, placement.shape().bounds().maxX());
            }
        }
        return new Layout(blank.stock(), repeat, right + margin, placements, cuts.apply(fill, right + margin));
    }
}
