package io.nestline.engine.volume;

import io.nestline.engine.construction.Packer;
import io.nestline.engine.construction.SheetSequence;
import io.nestline.engine.growth.Grower;
import io.nestline.engine.overlap.Searchers;
import io.nestline.engine.plan.Budget;
import io.nestline.engine.plan.Fill;
import io.nestline.engine.plan.Incumbent;
import io.nestline.engine.plan.Plan;
import io.nestline.engine.planning.Phase;
import io.nestline.engine.planning.Planning;
import io.nestline.engine.shortening.Race;
import io.nestline.engine.type.Catalogue;
import io.nestline.engine.type.Kind;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/** Plans a large order a sheet at a time: one dense sheet from a fair share of what is left, cut as often as it can be. */
public final class DenseSheets implements Phase {
    /** A sheet's share of the parts must exceed what it can hold, so that there is a choice. */
    private static final double CHOICE = 1.05;

    /** The last sheets are left to the search that empties and shortens them together. */
    private static final double LEAST_SHEETS = 1.3;

    /** Each shortens the sheet and fills the end that it frees. More leave each too little time. */
    private static final int PRESSINGS = 4;

    /** Sheets with fewer pieces than this are found sooner at the programme's prices than by shortening. */
    private static final int LEAST_PIECES_A_SHEET = 40;

    private final Planning planning;
    private final Catalogue catalogue;
    private final Searchers searchers;
    private final Packer packer;

    public DenseSheets(Planning planning) {
        this.planning = planning;
        catalogue = planning.catalogue;
        searchers = planning.searchers;
        packer = planning.packer;
    }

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
        return 0.65;
    }

    @Override
    public void run(Budget budget) {
        List<Fill> fills = new ArrayList<>();
        int[] wanted = catalogue.quantities();
        int[] atHand = new Plan(fills).sheetsLeft(catalogue.blanks());
        while (!budget.isSpent()) {
            Optional<Fill> trial = packer.sheets(false).best(wanted, atHand);
            if (trial.isEmpty() || Double.isInfinite(trial.get().blank().length())) {
                break;
            }
            double capacity = trial.get().blank().usableArea(trial.get().blank().length());
            double sheets = Shares.area(wanted, catalogue) / capacity;
            if (sheets < LEAST_SHEETS) {
                break;
            }
            boolean scarce = Arrays.stream(atHand).noneMatch(left -> left > 2 * sheets);
            int repeat = (int)
                    Math.max(1, Math.min(sheets, atHand[trial.get().blank().index()]));
            while (repeat > 1 && Shares.area(share(wanted, repeat, scarce), catalogue) < CHOICE * capacity) {
                repeat = Math.min(repeat - 1, (int) (0.9 * repeat));
            }
            int[] share = share(wanted, repeat, scarce);
            Fill empty = new Fill(trial.get().blank(), trial.get().blank().length(), List.of());
            Fill start = packer.topUp(empty, share, true);
            double time = Math.min(0.8, Math.max(repeat, 1.5) / Math.max(1, sheets - 0.5));
            Fill dense = start.pieces().isEmpty() ? trial.get() : densest(start, share, budget.portion(time));
            fills.addAll(Collections.nCopies(SheetSequence.take(dense, wanted, atHand), dense));
        }
        Plan plan = packer.sheets(true).complete(fills);
        planning.pool.addAll(planning.demand.patterns(plan));
        planning.offer(plan);
    }

    /** Where the stock may run out, lower priorities must wait until the highest is placed. */
    private int[] share(int[] wanted, int repeat, boolean scarce) {
        int[] share = new int[wanted.length];
        double top = Double.NEGATIVE_INFINITY;
        for (Kind kind : catalogue.kindsByRank()) {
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
            Race.walkTogether(searchers, sheet, pressing.portion(1.0 / (PRESSINGS - round)));
            Fill fuller =
                    packer.topUp(sheet.best().last().opened(), sheet.best().missing(share), true);
            sheet.offer(new Plan(List.of(fuller.tight())));
        }
        searchers.run(budget, (searcher, time) -> new Grower(searcher, sheet, share, Grower.Scope.SHEETS).run(time));
        return sheet.best().last();
    }
}
