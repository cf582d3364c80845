package io.nestline.engine.rectangle;

import io.nestline.engine.plan.RandomSource;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Finds the opening that a copy of an item fits most snugly, among the sheets that it is shown. For one thread. */
final class BestFit {
    /** The share of better openings that are passed over, so that a search does not rebuild what it has just ruined. */
    private static final double BLINK = 0.08;

    /** The most that chance adds to a misfit, as a share of it. More varies the layouts, and fits less snugly. */
    private static final double NOISE = 0.5;

    /** What an opening's area counts for beside the waste. More keeps large openings for large boxes. */
    private static final double OPENING_WEIGHT = 0.1;

    /** Favours the boxes in which an item's copies lie closest, such as long rips. */
    private static final double LOOSENESS_WEIGHT = 8;

    private final BoxSet boxes;
    private final RandomSource random;
    private Box[] choices = {};
    private double leastArea;
    private int copies;
    private double least;
    private @Nullable Box box;
    private @Nullable Opening opening;
    private long evaluations;

    BestFit(BoxSet boxes, RandomSource random) {
        this.boxes = boxes;
        this.random = random;
    }

    /** Begins a search for a place for up to so many copies. */
    void start(int item, int copies) {
        choices = boxes.of(item);
        leastArea = boxes.area(item);
        this.copies = copies;
        least = Double.POSITIVE_INFINITY;
        opening = null;
    }

    /** Whether the sheet has the best opening so far. */
    boolean consider(Arrangement sheet) {
        if (sheet.freeArea() < leastArea) {
            return false;
        }
        evaluations += 1 + sheet.openings().length / 16;
        boolean better = false;
        for (Opening next : sheet.openings()) {
            for (Box choice : choices) {
                if (next.takes(choice) && choice.copies() <= copies) {
                    double misfit = misfit(choice, next);
                    if (misfit < least && (opening == null || random.share() > BLINK)) {
                        least = misfit;
                        box = choice;
                        opening = next;
                        better = true;
                    }
                }
            }
        }
        return better;
    }

    /** What the box wastes, and a little of the opening that it uses up. */
    private double misfit(Box choice, Opening next) {
        double misfit = next.waste(choice) + OPENING_WEIGHT * next.area();
        double looseness = choice.area() / (choice.copies() * leastArea) - 1;
        return misfit * (1 + LOOSENESS_WEIGHT * looseness) * (1 + NOISE * random.share());
    }

    /** The block for the best opening. */
    Block block() {
        return Objects.requireNonNull(opening).block(Objects.requireNonNull(box), copies, random);
    }

    /** The sheet that has the best opening, with the block in it. */
    Arrangement put(Arrangement sheet, Block block) {
        evaluations += sheet.evaluationsToChange();
        return sheet.with(block, Objects.requireNonNull(opening));
    }

    /** Since the last call. */
    long takeEvaluations() {
        long taken = evaluations;
        evaluations = 0;
        return taken;
    }
}
