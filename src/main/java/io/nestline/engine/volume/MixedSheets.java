package io.nestline.engine.volume;

import io.nestline.engine.construction.Packer;
import io.nestline.engine.construction.SheetSequence;
import io.nestline.engine.growth.Grower;
import io.nestline.engine.overlap.Searcher;
import io.nestline.engine.overlap.Searchers;
import io.nestline.engine.plan.Budget;
import io.nestline.engine.plan.Fill;
import io.nestline.engine.plan.Incumbent;
import io.nestline.engine.plan.Plan;
import io.nestline.engine.planning.Phase;
import io.nestline.engine.planning.Planning;
import io.nestline.engine.type.Blank;
import io.nestline.engine.type.Catalogue;
import io.nestline.engine.type.Kind;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * Plans an order of so many kinds that most sheets differ. The threads divide the kinds, and each makes sheet after
 * sheet from those of its own that are wanted most, so that a sheet is cut as often as any could be.
 */
public final class MixedSheets implements Phase {
    /** In sheets' areas: what the kinds of one sheet are chosen from. */
    private static final double CHOICE = 1.2;

    /** What the first sheet aims at: about what random polygons reach in a moment. Later ones follow what was reached. */
    private static final double FIRST_DENSITY = 0.76;

    /** By this share of its area, each sheet tries to be denser than the last. */
    private static final double DARING = 0.005;

    /** Of a sheet's time, for getting its parts onto it. The rest is for dropping more into its gaps. */
    private static final double SQUEEZING_SHARE = 0.75;

    /** Beyond this the programme of patterns is too large, and sheets repeat too seldom for a share of the order. */
    private static final int MANY_KINDS = 260;

    /** With fewer, a sheet's density cannot be aimed at, as one piece more or less decides it. */
    private static final int LEAST_PIECES_A_SHEET = 12;

    private final Planning planning;
    private final Catalogue catalogue;
    private final Searchers searchers;
    private final Packer packer;

    /** The sheet that the plan so far takes most. */
    private final Blank blank;

    private final double capacity;

    public MixedSheets(Planning planning) {
        this.planning = planning;
        catalogue = planning.catalogue;
        searchers = planning.searchers;
        packer = new Packer(catalogue, evaluations -> 1);
        int[] left = planning.incumbent.best().sheetsLeft(catalogue.blanks());
        blank = Collections.max(
                catalogue.blanks(),
                Comparator.comparingInt(sheet -> sheet.stock().quantity() - left[sheet.index()]));
        capacity = blank.usableArea(blank.length());
    }

    /** Only on a plain sheet, of which there are enough for any outcome. */
    @Override
    public boolean applies() {
        Plan plan = planning.incumbent.best();
        return Shares.pay(planning)
                && planning.demand.items() > MANY_KINDS
                && plan.fills().size() > 2 * searchers.size()
                && plan.pieceCount() >= LEAST_PIECES_A_SHEET * plan.fills().size()
                && blank.isPlain()
                && !blank.stock().isRoll()
                && blank.stock().quantity() > 2 * sheets(catalogue.quantities());
    }

    @Override
    public double share() {
        return Shares.ofTheBudget(planning, 0.9);
    }

    @Override
    public void run(Budget budget) {
        List<Fill> made = Collections.synchronizedList(new ArrayList<>());
        AtomicInteger thread = new AtomicInteger();
        searchers.run(budget, (searcher, share) -> {
            int[] wanted = kindsOf(thread.getAndIncrement());
            double[] density = {FIRST_DENSITY};
            made.addAll(SheetSequence.repeated(
                    wanted, catalogue.sheetsAtHand(), () -> next(wanted, density, searcher, share)));
        });
        planning.offer(packer.sheets(false)
                .complete(made.stream().limit(blank.stock().quantity()).toList()));
    }

    private int[] kindsOf(int thread) {
        int[] wanted = new int[catalogue.kinds().size()];
        List<Kind> kinds = catalogue.kindsByRank();
        for (int rank = thread; rank < kinds.size(); rank += searchers.size()) {
            Kind kind = kinds.get(rank);
            if (Arrays.stream(kind.orientations()).anyMatch(orientation -> catalogue.fits(orientation, blank))) {
                wanted[kind.index()] = kind.part().quantity();
            }
        }
        return wanted;
    }

    /** @param density holds what this thread's sheets have lately reached, and is brought up to date */
    private Optional<Fill> next(int[] wanted, double[] density, Searcher searcher, Budget budget) {
        double sheets = sheets(wanted);
        if (sheets <= Math.max(Shares.LEAST_SHEETS / searchers.size(), density[0]) || budget.isSpent()) {
            return Optional.empty();
        }
        int repeat = Shares.mostRepeats(
                Arrays.stream(wanted).max().orElseThrow(),
                0.97,
                times -> sheets(Shares.divided(wanted, times)) >= CHOICE * density[0]);
        int[] choice = Shares.divided(wanted, repeat);
        Budget time = budget.portion(Math.min(1, repeat * density[0] / sheets));
        int[] copies = Shares.worth(choice, (density[0] + DARING) * capacity, catalogue);
        Fill squeezed =
                new SheetDescent(searcher, packer).squeeze(blank, copies, time.portion(SQUEEZING_SHARE), budget);
        if (squeezed.pieces().isEmpty()) {
            return Optional.empty();
        }
        Incumbent sheet = Incumbent.of(squeezed);
        new Grower(searcher, sheet, choice, Grower.Scope.SHEETS).run(time);
        density[0] = (density[0] + sheet.best().last().partArea() / capacity) / 2;
        return Optional.of(sheet.best().last());
    }

    private double sheets(int[] copies) {
        return Shares.area(copies, catalogue) / capacity;
    }
}
