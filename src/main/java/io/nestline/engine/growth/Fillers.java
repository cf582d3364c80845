package io.nestline.engine.growth;

import io.nestline.engine.plan.Fill;
import io.nestline.engine.plan.Plan;
import io.nestline.engine.type.Catalogue;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;

/** Puts extra copies into the waste of a finished plan. No sheet is added, and the last keeps its offcut. */
public final class Fillers {
    /**
     * A sheet to top up within a length.
     *
     * @param sheetsLeft how many different sheets are still to do, this one included
     */
    public record Room(Fill original, double length, long sheetsLeft) {}

    private Fillers() {}

    public static boolean areOffered(Catalogue catalogue) {
        return catalogue.kindsByRank().stream().anyMatch(kind -> kind.part().fillerQuantity() > 0);
    }

    /** {@code topUp} returns the sheet, tight, with some of the spare copies added. */
    public static Plan add(Plan finished, Catalogue catalogue, BiFunction<Room, int[], Fill> topUp) {
        int[] spare = finished.missing(catalogue.kinds().stream()
                .mapToInt(kind -> kind.part().quantity() + kind.part().fillerQuantity())
                .toArray());
        List<Fill> fills = new ArrayList<>(finished.fills());
        long sheetsLeft = fills.stream().distinct().count();
        for (int at = 0; at < fills.size(); sheetsLeft--) {
            Fill fill = fills.get(at);
            boolean isLast = at == fills.size() - 1;
            // A roll is paid for by length, and the last sheet's rest is its offcut.
            double length = isLast || fill.blank().stock().isRoll()
                    ? fill.length()
                    : fill.blank().length();
            Fill grown = topUp.apply(new Room(fill, length, Math.max(1, sheetsLeft)), spare);
            int[] before = fill.counts(spare.length);
            int[] added = grown.counts(spare.length);
            Arrays.setAll(added, kind -> added[kind] - before[kind]);
            boolean unchanged = grown.pieces().size() == fill.pieces().size();
            do {
                fills.set(at++, unchanged ? fill : grown);
                Arrays.setAll(spare, kind -> spare[kind] - added[kind]);
            } while (at < fills.size() - 1
                    && fills.get(at).equals(fill)
                    && IntStream.range(0, spare.length).allMatch(kind -> added[kind] <= spare[kind]));
        }
        return new Plan(fills);
    }
}
