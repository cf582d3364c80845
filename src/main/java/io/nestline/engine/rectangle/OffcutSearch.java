package io.nestline.engine.rectangle;

import io.nestline.engine.pattern.BestPatterns;
import io.nestline.engine.pattern.Counts;
import io.nestline.engine.pattern.Demand;
import io.nestline.engine.pattern.FillPattern;
import io.nestline.engine.pattern.Pattern;
import io.nestline.engine.plan.Budget;
import io.nestline.engine.plan.Fill;
import io.nestline.engine.plan.RandomSource;
import io.nestline.engine.type.Blank;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Shortens the last sheet, or the roll: it sets a length a little below the best, and packs for it. For one thread. */
final class OffcutSearch {
    /** Sheets that may take pieces from the last one. More offer more room, and make each round slower. */
    private static final int MOST_IN_PLAY = 24;

    /** Evaluations for the first attempt, for each piece in play. Each failure gives the next one more. */
    private static final double FIRST_QUOTA = 200;

    /** Between these numbers of pieces a skyline packs better than repacking, on strips that are cut up exactly. */
    private static final int LEAST_FOR_SKYLINE = 25;

    private static final int MOST_FOR_SKYLINE = 3000;

    private final BoxSet boxes;
    private final Demand demand;
    private final BestPatterns best;
    private final RandomSource random;
    private final long step;
    private final boolean sliced;
    private final Repacker repacker;
    private @Nullable SkylineSearch skyline;
    private double boldness = 0.5;
    private double quota = FIRST_QUOTA;
    private long evaluations;

    /** The share of the attempts that the skyline gets. It follows the method that gains. */
    private double skylineShare = 0.5;

    OffcutSearch(BoxSet boxes, BestPatterns best, boolean sliced, RandomSource random) {
        this.boxes = boxes;
        this.best = best;
        this.sliced = sliced;
        this.random = random;
        demand = boxes.demand();
        step = boxes.widthStep();
        repacker = new Repacker(boxes, sliced, random);
    }

    /**
     * Ends early at a length that cannot be beaten, and then returns true, or once it has gone without a gain for
     * {@code patience} evaluations and for twice as long as it took to get there.
     */
    boolean run(double patience, Budget whole) {
        Budget budget = whole.counting(spent -> evaluations += spent);
        BestPatterns.Choice seen = best.best();
        for (long gained = 0; budget.spend(1) < 1 && evaluations - gained < Math.max(patience, 2.0 * gained); ) {
            Bin bin = seen.sheets().isEmpty() ? null : boxes.bin(seen.last().blank());
            if (bin == null) {
                return false;
            }
            if (width(seen.last()) <= leastWidth(seen, bin)) {
                return true;
            }
            BestPatterns.Choice start = seen;
            attempt(start, bin, budget.until(() -> !best.best().plan().equals(start.plan())));
            if (!best.best().plan().equals(seen.plan())) {
                seen = best.best();
                gained = evaluations;
            }
        }
        return false;
    }

    private long width(Pattern sheet) {
        return sheet instanceof Arrangement arrangement
                ? arrangement.width()
                : boxes.room(sheet.fill().length()) / step * step;
    }

    /** By the area that the other sheets cannot take, and by the narrowest box. */
    private long leastWidth(BestPatterns.Choice choice, Bin bin) {
        double area = 0;
        for (Pattern sheet : choice.sheets()) {
            Counts counts = sheet.counts();
            for (int at = 0; at < counts.size(); at++) {
                area += counts.copies(at) * boxes.area(counts.item(at));
            }
        }
        for (Pattern sheet : choice.sheets().subList(0, choice.sheets().size() - 1)) {
            Blank blank = sheet.blank();
            area -= (double) boxes.room(blank.stock().isRoll() ? sheet.fill().length() : blank.length())
                    * boxes.room(blank.height());
        }
        boolean alone = choice.sheets().size() == 1;
        long narrowest = alone ? 0 : Long.MAX_VALUE;
        for (int item = 0; item < demand.items() && choice.complete(); item++) {
            long least = Arrays.stream(boxes.of(item))
                    .filter(box -> box.height() <= bin.height())
                    .mapToLong(Box::width)
                    .min()
                    .orElse(Long.MAX_VALUE);
            narrowest = alone ? Math.max(narrowest, least) : Math.min(narrowest, least);
        }
        long byArea = (long) Math.ceil(area / bin.height() / step - 1e-9) * step;
        return choice.complete() ? Math.max(byArea, narrowest) : byArea;
    }

    private void attempt(BestPatterns.Choice start, Bin whole, Budget budget) {
        Pattern last = start.last();
        long width = width(last);
        long gap = width - leastWidth(start, whole);
        long cut = Math.max(1, (long) (boldness * random.share() * gap) / step) * step;
        Bin bin = whole.withWidth(Math.min(whole.width(), width - cut));
        List<Pattern> rest = new ArrayList<>(start.sheets());
        rest.remove(rest.size() - 1);
        int pieces = last.fill().pieces().size();
        boolean bySkyline = !demand.catalogue().order().guillotine()
                && pieces >= LEAST_FOR_SKYLINE
                && pieces <= MOST_FOR_SKYLINE
                && random.share() < skylineShare;
        boolean reached = bySkyline ? bySkyline(last, bin, rest, budget) : byRepacking(last, bin, rest, budget);
        if (reached && best.offer(rest)) {
            skylineShare += 0.3 * ((bySkyline ? 0.9 : 0.1) - skylineShare);
            boldness = Math.min(0.5, 1.3 * boldness);
        } else if (reached || !budget.isSpent()) {
            boldness *= 0.7;
            quota *= 1.25;
        }
    }

    private boolean bySkyline(Pattern last, Bin bin, List<Pattern> rest, Budget budget) {
        if (skyline == null || !skyline.counts().equals(last.counts())) {
            skyline = new SkylineSearch(boxes, last.counts(), random);
        }
        Fill fill = skyline.pack(bin, budget.within(quota * last.fill().pieces().size()));
        return fill != null && rest.add(new FillPattern(demand, fill));
    }

    private boolean byRepacking(Pattern last, Bin bin, List<Pattern> rest, Budget budget) {
        List<Arrangement> inPlay = InPlay.draw(rest, MOST_IN_PLAY, random.share() < 0.2, random);
        boolean reusable = !(last instanceof SlicingTree tree && tree.ripsItsOffcut());
        Arrangement shortened = last instanceof Arrangement arrangement && reusable
                ? arrangement.fittedTo(bin)
                : Arrangement.empty(bin, sliced, random);
        int[] missing = new int[demand.items()];
        last.counts().addTo(missing, 1);
        shortened.counts().addTo(missing, -1);
        inPlay.add(shortened);
        int items = last.counts().size()
                + inPlay.stream().mapToInt(sheet -> sheet.blocks.length).sum();
        repacker.start(inPlay, missing, false);
        if (!repacker.search(budget.within(quota * items), sheet -> {})) {
            return false;
        }
        repacker.best().stream().filter(sheet -> sheet.blocks.length > 0).forEach(rest::add);
        return true;
    }
}
