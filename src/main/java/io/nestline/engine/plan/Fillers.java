package io.nestline.engine.plan;

import io.nestline.engine.search.Budget;
import io.nestline.engine.search.Fill;
import io.nestline.engine.type.Catalogue;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Puts extra copies into the waste of a finished plan. No sheet is added, and the last keeps its offcut. */
final class Fillers {
    private Fillers() {}

    static Plan add(Plan finished, Crew crew, Packer packer, Catalogue catalogue, Budget budget) {
        int[] allowed = catalogue.kinds().stream()
                .mapToInt(kind -> kind.part().quantity() + kind.part().fillerQuantity())
                .toArray();
        int[] spare = finished.missing(allowed);
        List<Fill> fills = new ArrayList<>(finished.fills());
        long distinct = fills.stream().distinct().count() + 1;
        for (int at = 0; at < fills.size(); ) {
            Fill fill = fills.get(at);
            // A roll is paid for by length, and the last sheet's rest is its offcut.
            boolean keepsLength = at == fills.size() - 1 || fill.blank().stock().isRoll();
            int[] wanted = spare.clone();
            fill.pieces().forEach(piece -> wanted[piece.kind().index()]++);
            Fill room = keepsLength ? fill : fill.opened();
            Incumbent filled = new Incumbent(new Plan(List.of(packer.topUp(room, spare, true))), plan -> {});
            crew.run(
                    budget.portion(1.0 / Math.max(1, --distinct)),
                    (worker, share) -> new Grower(worker, filled, wanted, Grower.Scope.WASTE).run(share));
            Fill grown = filled.best().last().tight();
            int[] left = filled.best().missing(wanted);
            int[] used = new int[left.length];
            Arrays.setAll(used, kind -> spare[kind] - left[kind]);
            int end = keepsLength ? at + 1 : fills.size() - 1;
            do {
                fills.set(at++, grown);
                Arrays.setAll(spare, kind -> spare[kind] - used[kind]);
            } while (at < end && fills.get(at).equals(fill) && covers(spare, used));
        }
        return new Plan(fills);
    }

    private static boolean covers(int[] spare, int[] used) {
        for (int kind = 0; kind < used.length; kind++) {
            if (used[kind] > spare[kind]) {
                return false;
            }
        }
        return true;
    }
}
