package io.nestline.engine.plan;

import io.nestline.engine.type.Blank;
import io.nestline.engine.type.Catalogue;
import io.nestline.engine.type.Kind;
import io.nestline.engine.type.Orientation;

/** What no plan can beat, so that a search that gets there can stop. */
public final class LowerBounds {
    private LowerBounds() {}

    /** The least length that the fill's pieces could take on its blank, at the angles that the search tries. */
    public static double length(Fill fill) {
        Blank blank = fill.blank();
        double length = fill.partArea() / (blank.height() - 2 * blank.margin());
        for (Kind kind : fill.areas().keySet()) {
            double narrowest = Double.POSITIVE_INFINITY;
            for (Orientation orientation : kind.orientations()) {
                boolean fits = orientation.height() + 2 * blank.margin() <= blank.height() * (1 + 1e-9);
                narrowest = fits ? Math.min(narrowest, orientation.width()) : narrowest;
            }
            length = Double.isFinite(narrowest) ? Math.max(length, narrowest) : length;
        }
        return length + 2 * blank.margin();
    }

    /** Whether all that fits is placed, and can be cut neither from cheaper stock nor with a shorter last sheet. */
    public static boolean areReached(Plan plan, Catalogue catalogue) {
        int[] missing = plan.missing(catalogue.quantities());
        boolean placesAll = catalogue.kindsByRank().stream().allMatch(kind -> missing[kind.index()] <= 0);
        if (!placesAll || plan.fills().isEmpty()) {
            return placesAll;
        }
        Fill last = plan.last();
        Blank blank = last.blank();
        boolean hasRival = catalogue.blanks().stream()
                .anyMatch(other -> other.index() != blank.index()
                        && other.stock().quantity() > 0
                        && (other.stock().isRoll() || other.stock().cost() <= plan.cost()));
        double slack = 4 * catalogue.tolerance();
        if (hasRival || plan.fills().size() > 1) {
            double waste = plan.fills().stream()
                    .limit(plan.fills().size() - 1L)
                    .mapToDouble(fill -> fill.opened().room())
                    .sum();
            return !hasRival && waste + last.room() <= slack * blank.height();
        }
        boolean mayTurnNarrower =
                last.areas().keySet().stream().anyMatch(kind -> kind.turnsSmoothly() && kind.orientations().length > 1);
        return mayTurnNarrower ? last.room() <= slack * blank.height() : last.length() <= length(last) + slack;
    }
}
