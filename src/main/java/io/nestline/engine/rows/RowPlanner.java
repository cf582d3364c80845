package io.nestline.engine.rows;

import io.nestline.engine.construction.SheetSequence;
import io.nestline.engine.pattern.Demand;
import io.nestline.engine.pattern.Pattern;
import io.nestline.engine.plan.Budget;
import io.nestline.engine.plan.Fill;
import io.nestline.engine.plan.Plan;
import io.nestline.engine.plan.RandomSource;
import io.nestline.engine.planning.Planning;
import io.nestline.engine.type.Blank;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** Makes plans sheet after sheet, each with a choice among all that is left, and learns from each plan. For one thread. */
final class RowPlanner {
    /**
     * A sheet is first filled with the large parts alone, then with the middling ones too, and last with all. The small ones
     * would otherwise take most of the steps, and be traded for large ones that no later sheet can fill around.
     *
     * @param area the share of the offered area that its parts make up, from the largest down
     * @param time the share of the sheet's remaining budget
     */
    private record Stage(double area, double time) {}

    private static final List<Stage> STAGES = List.of(new Stage(0.82, 0.35), new Stage(0.95, 0.4), new Stage(1, 1));

    /** At the start of a sheet; see {@link Refiller#step}. A tenth of it stalls, and three times as much wanders. */
    private static final double TEMPERATURE = 0.002;

    /** Of a sheet, in parts' area. It only shares out the time. */
    private static final double USUAL_DENSITY = 0.85;

    /** What is left is planned as so many layouts' worth at least. With fewer, the later ones have too little choice. */
    private static final double LAYOUTS = 24;

    /** But crowded sheets, as many as hold so many pieces, and no fewer than the least: each takes long to fill. */
    private static final double MOST_PIECES = 2500;

    private static final double LEAST_LAYOUTS = 1.2;

    /** Of the area that is left, what must be on offer to a layout that is to be repeated. */
    private static final double LEAST_OFFERED_SHARE = 0.7;

    /** The last sheet is opened by this share of its length at a time, until all is on it. */
    private static final double OPENING = 0.015;

    /** Of the last sheet's budget: for its first length, and of what is left for each further one. */
    private static final double FIRST_LENGTH_SHARE = 0.5;

    private static final double FURTHER_LENGTH_SHARE = 0.2;

    private final Planning planning;
    private final Demand demand;
    private final Ruling ruling;
    private final Worths worths;
    private final Refiller refiller;

    /** Takes off what the gate would refuse, as it may near a needle-sharp tip. A later sheet then takes that. */
    private final UnaryOperator<Fill> tested;

    /** Ends a plan that is not whole. A plan's own budget only paces it. */
    private final Budget limit;

    RowPlanner(
            Planning planning,
            Ruling ruling,
            Worths worths,
            RandomSource random,
            UnaryOperator<Fill> tested,
            Budget limit) {
        this.tested = tested;
        this.planning = planning;
        this.ruling = ruling;
        this.worths = worths;
        this.limit = limit;
        demand = planning.demand;
        refiller = new Refiller(ruling, worths, random);
    }

    /** It lacks the copies that fit no sheet in rows, and those for which the stock or the limit ran out. */
    List<Pattern> plan(Budget pace) {
        int[] wanted = demand.byKind(demand.quantities());
        int[] atHand = planning.catalogue.sheetsAtHand();
        List<Fill> sheets = SheetSequence.repeated(
                wanted,
                atHand,
                () -> blank(wanted, atHand)
                        .map(blank -> sheet(
                                blank,
                                demand.kinds()
                                        .mapToInt(kind -> wanted[kind.index()])
                                        .toArray(),
                                atHand[blank.index()],
                                pace))
                        .map(tested)
                        .filter(sheet -> !sheet.pieces().isEmpty()));
        worths.correct(sheets);
        return demand.patterns(new Plan(sheets));
    }

    /** The best buy, as quick sheets tell it. */
    private Optional<Blank> blank(int[] wanted, int[] atHand) {
        List<Blank> blanks = planning.catalogue.blanks();
        Optional<Blank> next = blanks.size() == 1
                ? Optional.of(blanks.get(0))
                : planning.quickSheets().best(wanted, atHand).map(Fill::blank);
        return next.filter(blank -> atHand[blank.index()] > 0
                && !blank.stock().isRoll()
                && Arrays.stream(wanted).anyMatch(copies -> copies > 0));
    }

    private Fill sheet(Blank blank, int[] left, int atHand, Budget pace) {
        double capacity = blank.usableArea(blank.length());
        double sheets = area(left) / capacity / USUAL_DENSITY;
        double layouts = Math.max(
                LEAST_LAYOUTS,
                Math.min(LAYOUTS, MOST_PIECES * sheets / Arrays.stream(left).sum()));
        int repeat = repeat(left, (int) Math.min(atHand, sheets / layouts), capacity);
        int[] offered = Arrays.stream(left).map(copies -> copies / repeat).toArray();
        Budget budget = pace.portion(Math.min(
                1, repeat / Math.min(sheets, planning.catalogue.blanks().size() == 1 ? atHand : sheets)));
        double bulk = IntStream.range(0, left.length)
                .mapToDouble(item -> left[item] * worths.bulk(item))
                .sum();
        double opened = Math.max(OPENING, Math.min(sheets, bulk * ruling.sheetArea / capacity));
        RowSheet sheet = new RowSheet(ruling, blank, offered, opened);
        Budget first = budget.portion(opened < 1 ? FIRST_LENGTH_SHARE : 1);
        for (Stage stage : STAGES) {
            improve(
                    sheet,
                    worths.leastBulkOf(offered, Math.max(capacity, stage.area * area(offered))),
                    first.portion(stage.time),
                    first);
        }
        refiller.pour(sheet, 0, limit);
        while (!sheet.holdsAll() && sheet.openFurther(OPENING)) {
            improve(sheet, 0, budget.portion(FURTHER_LENGTH_SHARE), budget);
        }
        return sheet.fill();
    }

    private void improve(RowSheet sheet, double leastBulk, Budget stage, Budget cooling) {
        refiller.pour(sheet, leastBulk, limit);
        while (!sheet.holdsAll() && !sheet.seats().isEmpty() && stage.spend(refiller.work()) < 1) {
            refiller.step(sheet, leastBulk, TEMPERATURE * Math.max(0, 1 - cooling.spend(0)));
        }
    }

    /** The highest up to {@code most} that leaves enough on offer, both of the order and to fill a sheet. */
    private int repeat(int[] left, int most, double capacity) {
        double least = LEAST_OFFERED_SHARE * area(left);
        for (int repeat = most; repeat > 1; repeat -= 1 + repeat / 100) {
            int times = repeat;
            double offered =
                    area(Arrays.stream(left).map(copies -> copies / times).toArray());
            if (offered >= capacity && times * offered >= least) {
                return repeat;
            }
        }
        return 1;
    }

    private double area(int[] copies) {
        return IntStream.range(0, copies.length)
                .mapToDouble(item -> copies[item] * demand.area(item))
                .sum();
    }
}
