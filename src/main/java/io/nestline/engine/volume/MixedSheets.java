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
import java.util.stream.Stream;

/**
 * Plans an order of so many kinds that most sheets differ. The threads divide the kinds, and each makes sheet after
 * sheet from those of its own that are wanted most, so that a sheet is cut as often as any could be.
 */
public final class MixedSheets {
    /** In sheets' areas: what the kinds of one sheet are chosen from. */
    private static final double CHOICE = 1.2;

    /** The last sheets are left to the search that empties and shortens them together. */
    private static final double LEAST_SHEETS = 1.3;

    private static final double FIRST_DENSITY = 0.76;

    /** By this share of its area, each sheet tries to be denser than the last. */
    private static final double DARING = 0.005;

    private static final double SQUEEZING_SHARE = 0.75;

    private final Catalogue catalogue;
    private final Searchers searchers;
    private final Packer packer;
    private final Blank blank;
    private final double capacity;

    private MixedSheets(Catalogue catalogue, Searchers searchers, Blank blank) {
        this.catalogue = catalogue;
        this.searchers = searchers;
        this.blank = blank;
        packer = new Packer(catalogue, evaluations -> 1);
        capacity = blank.usableArea(blank.length());
    }

    /** On the sheet that the plan takes most; empty unless that is plain, and there is enough of it for any outcome. */
    public static Optional<MixedSheets> of(Plan plan, Catalogue catalogue, Searchers searchers) {
        int[] left = plan.sheetsLeft(catalogue.blanks());
        double area = Shares.area(catalogue.quantities(), catalogue);
        return catalogue.blanks().stream()
                .max(Comparator.comparingInt(blank -> blank.stock().quantity() - left[blank.index()]))
                .filter(blank -> blank.isPlain()
                        && blank.stock().fixed().isEmpty()
                        && !blank.stock().isRoll()
                        && blank.stock().quantity() * blank.usableArea(blank.length()) > 2 * area)
                .map(blank -> new MixedSheets(catalogue, searchers, blank));
    }

    public Plan plan(Budget budget) {
        List<List<Fill>> made = Stream.<List<Fill>>generate(ArrayList::new)
                .limit(searchers.size())
                .toList();
        AtomicInteger next = new AtomicInteger();
        searchers.run(budget, (searcher, share) -> {
            int thread = next.getAndIncrement();
            plan(kindsOf(thread), searcher, share, made.get(thread));
        });
        return packer.sheets(false)
                .complete(made.stream()
                        .flatMap(List::stream)
                        .limit(blank.stock().quantity())
                        .toList());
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

    private void plan(int[] wanted, Searcher searcher, Budget budget, List<Fill> fills) {
        SheetDescent descent = new SheetDescent(searcher, packer);
        int[] atHand = new Plan(List.of()).sheetsLeft(catalogue.blanks());
        double density = FIRST_DENSITY;
        for (double sheets = sheets(wanted);
                sheets > LEAST_SHEETS / searchers.size() && sheets > density && !budget.isSpent();
                sheets = sheets(wanted)) {
            int repeat = repeat(wanted, density);
            int[] choice = Shares.divided(wanted, repeat);
            Budget time = budget.portion(Math.min(1, repeat * density / sheets));
            Fill squeezed = descent.squeeze(
                    blank,
                    Shares.worth(choice, (density + DARING) * capacity, catalogue),
                    time.portion(SQUEEZING_SHARE),
                    budget);
            if (squeezed.pieces().isEmpty()) {
                return;
            }
            Incumbent sheet = new Incumbent(new Plan(List.of(squeezed)), plan -> {});
            new Grower(searcher, sheet, choice, Grower.Scope.SHEETS).run(time);
            Fill dense = sheet.best().last();
            density = (density + dense.partArea() / capacity) / 2;
            int taken = SheetSequence.take(dense, wanted, atHand);
            fills.addAll(Collections.nCopies(taken, dense));
            if (taken == 0) {
                return;
            }
        }
    }

    private double sheets(int[] copies) {
        return Shares.area(copies, catalogue) / capacity;
    }

    private int repeat(int[] wanted, double density) {
        int repeat = Arrays.stream(wanted).max().orElseThrow();
        while (repeat > 1 && sheets(Shares.divided(wanted, repeat)) < CHOICE * density) {
            repeat = Math.min(repeat - 1, (int) (0.97 * repeat));
        }
        return repeat;
    }
}
