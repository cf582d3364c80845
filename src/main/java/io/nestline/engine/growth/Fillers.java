package io.nestline.engine.growth;

import io.nestline.engine.plan.Budget;
import io.nestline.engine.plan.Fill;
import io.nestline.engine.plan.Incumbent;
import io.nestline.engine.plan.Plan;
import io.nestline.engine.planning.Phase;
import io.nestline.engine.planning.Planning;
import io.nestline.engine.slanted.SawFillers;
import io.nestline.engine.type.Catalogue;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Puts extra copies into the waste of a finished plan. No sheet is added, and the last keeps its offcut. */
public record Fillers(Planning planning) implements Phase {
    /** Fillers rank last, but each sheet needs a search of its own. A saw's are placed without one. */
    private static final double KEPT_BACK = 0.22;

    /** The rest is for the polish. */
    private static final double SHARE = 0.85;

    @Override
    public boolean applies() {
        return planning.catalogue.kindsByRank().stream()
                .anyMatch(kind -> kind.part().fillerQuantity() > 0);
    }

    @Override
    public double share() {
        return SHARE;
    }

    @Override
    public double keptBack() {
        return planning.isSawn() ? 0 : KEPT_BACK;
    }

    @Override
    public void run(Budget budget) {
        Catalogue catalogue = planning.catalogue;
        Plan finished = planning.gate.plan();
        SawFillers saw = new SawFillers(catalogue, planning.searchers.first().random());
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
            Fill grown = planning.isSawn()
                    ? saw.topUp(fill, length, spare)
                    : topUp(fill.withLength(length), spare, budget.portion(1.0 / Math.max(1, sheetsLeft)));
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
        planning.gate.offer(new Plan(fills));
    }

    /** The sheet, tight, with some of the spare copies added within its length. */
    private Fill topUp(Fill fill, int[] spare, Budget budget) {
        int[] wanted = fill.counts(spare.length);
        Arrays.setAll(wanted, kind -> wanted[kind] + spare[kind]);
        Incumbent sheet = Incumbent.of(planning.packer.topUp(fill, spare, true));
        planning.searchers.run(
                budget, (searcher, share) -> new Grower(searcher, sheet, wanted, Grower.Scope.WASTE).run(share));
        return sheet.best().last().tight();
    }
}
