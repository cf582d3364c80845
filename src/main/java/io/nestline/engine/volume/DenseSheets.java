package io.nestline.engine.volume;

import io.nestline.engine.construction.SheetSequence;
import io.nestline.engine.growth.Grower;
import io.nestline.engine.plan.Budget;
import io.nestline.engine.plan.Fill;
import io.nestline.engine.plan.Incumbent;
import io.nestline.engine.plan.Plan;
import io.nestline.engine.planning.Phase;
import io.nestline.engine.planning.Planning;
import io.nestline.engine.shortening.Race;
import io.nestline.engine.type.Blank;
import io.nestline.engine.type.Kind;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Plans a large order a sheet at a time: one dense sheet from a fair share of what is left, cut as often as it can be. */
public record DenseSheets(Planning planning) implements Phase {
    /** A sheet's share of the parts must exceed what it can hold, so that there is a choice. */
    private static final double CHOICE = 1.05;

    /** Each shortens the sheet and fills the end that it frees. More leave each too little time. */
    private static final int PRESSINGS = 4;

    /** Sheets with fewer pieces than this are found sooner at the programme's prices than by shortening. */
    private static final int LEAST_PIECES_A_SHEET = 40;

    @Override
    public boolean applies() {
        Plan plan = planning.incumbent.best();
        return Shares.pay(planning)
                && plan.fills().size() > 1
                && plan.pieceCount() >= LEAST_PIECES_A_SHEET * plan.fills().size()
                && !new MixedSheets(planning).applies();
    }

    @Override
    public double share() {
        return Shares.SHARE;
    }

    @Override
    public void run(Budget budget) {
        int[] wanted = planning.catalogue.quantities();
        int[] atHand = planning.catalogue.sheetsAtHand();
        Plan plan = planning.packer
                .sheets(true)
                .complete(SheetSequence.repeated(wanted, atHand, () -> next(wanted, atHand, budget)));
        planning.pool.addAll(planning.demand.patterns(plan));
        planning.offer(plan);
    }

    private Optional<Fill> next(int[] wanted, int[] atHand, Budget budget) {
        Fill trial = budget.isSpent()
                ? null
                : planning.packer.sheets(false).best(wanted, atHand).orElse(null);
        if (trial == null || Double.isInfinite(trial.blank().length())) {
            return Optional.empty();
        }
        Blank blank = trial.blank();
        double capacity = blank.usableArea(blank.length());
        double sheets = Shares.area(wanted, planning.catalogue) / capacity;
        if (sheets < Shares.LEAST_SHEETS) {
            return Optional.empty();
        }
        boolean scarce = Arrays.stream(atHand).noneMatch(left -> left > 2 * sheets);
        int repeat = Shares.mostRepeats(
                (int) Math.min(sheets, atHand[blank.index()]),
                0.9,
                times -> Shares.area(share(wanted, times, scarce), planning.catalogue) >= CHOICE * capacity);
        int[] share = share(wanted, repeat, scarce);
        Fill start = planning.packer.topUp(new Fill(blank, blank.length(), List.of()), share, true);
        double time = Math.min(0.8, Math.max(repeat, 1.5) / Math.max(1, sheets - 0.5));
        return Optional.of(start.pieces().isEmpty() ? trial : densest(start, share, budget.portion(time)));
    }

    /** Where the stock may run out, lower priorities must wait until the highest is placed. */
    private int[] share(int[] wanted, int repeat, boolean scarce) {
        int[] share = new int[wanted.length];
        double top = Double.NEGATIVE_INFINITY;
        for (Kind kind : planning.catalogue.kindsByRank()) {
            top = wanted[kind.index()] > 0 ? Math.max(top, kind.part().priority()) : top;
            boolean waits = scarce && repeat > 1 && kind.part().priority() < top;
            share[kind.index()] = waits ? 0 : wanted[kind.index()] / repeat;
        }
        return share;
    }

    /** Shortens the sheet and fills the freed end, a few times over, and then drops single copies into the gaps. */
    private Fill densest(Fill start, int[] share, Budget budget) {
        Incumbent sheet = Incumbent.of(start.tight());
        Budget pressing = budget.portion(start.pieces().size() > 100 ? 0.75 : 0.3);
        for (int round = 0; round < PRESSINGS && !pressing.isSpent(); round++) {
            Race.walkTogether(planning.searchers, sheet, pressing.portion(1.0 / (PRESSINGS - round)));
            Fill fuller = planning.packer.topUp(
                    sheet.best().last().opened(), sheet.best().missing(share), true);
            sheet.offer(new Plan(List.of(fuller.tight())));
        }
        planning.searchers.run(
                budget, (searcher, time) -> new Grower(searcher, sheet, share, Grower.Scope.SHEETS).run(time));
        return sheet.best().last();
    }
}
