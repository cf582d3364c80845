package io.nestline.engine.overlap;

import io.nestline.engine.compaction.Compactor;
import io.nestline.engine.evaluation.Evaluation;
import io.nestline.engine.plan.Budget;
import io.nestline.engine.plan.Fill;
import io.nestline.engine.plan.FillCheck;
import io.nestline.engine.plan.Incumbent;
import io.nestline.engine.plan.Plan;
import io.nestline.engine.plan.RandomSource;
import io.nestline.engine.type.Catalogue;
import io.nestline.engine.type.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One thread's means of turning overlapping sheets into valid ones. */
public final class Searcher {

    /** How deeply parts overlap at the start of a press. Softer lets them slip past each other, and takes longer to undo. */
    private static final double SOFTNESS = 0.01;

    /** For a fill that has been pressed, and only needs a few tips drawn out of each other. */
    private static final double MENDING_SOFTNESS = 0.0015;

    private final Catalogue catalogue;
    private final Evaluation evaluation;
    private final Tuning tuning;
    private final RandomSource random;
    private final Compactor sliding;
    private final @Nullable Compactor turning;
    private final FillCheck check;

    private Searcher(
            Catalogue catalogue,
            Evaluation evaluation,
            Tuning tuning,
            @Nullable Compactor turning,
            RandomSource random) {
        this.catalogue = catalogue;
        this.evaluation = evaluation;
        this.tuning = tuning;
        this.turning = turning;
        this.random = random;
        sliding = Compactor.sliding(catalogue, evaluation);
        check = new FillCheck(catalogue);
    }

    static Searcher of(Catalogue catalogue, Evaluation evaluation, RandomSource random) {
        boolean turns =
                evaluation.takesAnyAngle() && catalogue.kindsByRank().stream().anyMatch(Kind::gainsByTurning);
        return new Searcher(
                catalogue,
                evaluation,
                Tuning.of(evaluation),
                turns ? Compactor.onSilhouettes(catalogue) : null,
                random);
    }

    /** For the same thread: one that separates as this does, and presses on true outlines with turns. */
    Searcher turningInPresses() {
        return new Searcher(catalogue, evaluation, Tuning.TURNING, Compactor.onTrueOutlines(catalogue), random);
    }

    public Catalogue catalogue() {
        return catalogue;
    }

    public RandomSource random() {
        return random;
    }

    public Tuning tuning() {
        return tuning;
    }

    public Separator separator(List<Fill> sheets) {
        return new Separator(catalogue, evaluation, tuning, sheets, random);
    }

    /** The fill pressed to its least length, if that is below {@code toBeat}. */
    public Optional<Fill> press(Fill fill, double toBeat, Budget budget) {
        if (turning == null) {
            return slide(fill, toBeat, SOFTNESS, budget);
        }
        // The springs of a turning press sit at probes, which do not see two tips cross.
        return turning.compact(fill, toBeat, SOFTNESS, tuning.pressEffort(), budget)
                .flatMap(pressed -> check.passes(pressed)
                        ? Optional.of(pressed)
                        : slide(pressed, toBeat, MENDING_SOFTNESS, budget));
    }

    private Optional<Fill> slide(Fill fill, double toBeat, double softness, Budget budget) {
        return evaluation.takesAnyAngle() || fill.isListed()
                ? sliding.compact(fill, toBeat, softness, tuning.pressEffort(), budget)
                : Optional.empty();
    }

    /**
     * The separator's sheets with no overlap left, each as short as its pieces. What the search left is pressed out, if
     * each sheet has the room.
     *
     * @param lastLimit the length that the last sheet must stay below
     */
    public Optional<List<Fill>> finish(Separator separator, double lastLimit, Budget budget) {
        if (separator.loss() == Double.POSITIVE_INFINITY) {
            return Optional.empty();
        }
        Optional<List<Fill>> best = Optional.empty();
        double limit = lastLimit;
        for (List<Fill> fills : separator.states()) {
            Optional<List<Fill>> finished = finish(fills, separator.loss() == 0, limit, budget);
            if (finished.isPresent()) {
                double length = finished.get().get(fills.size() - 1).length();
                if (best.isEmpty() || length < limit) {
                    best = finished;
                    limit = length;
                }
            }
        }
        return best;
    }

    private Optional<List<Fill>> finish(List<Fill> fills, boolean separated, double lastLimit, Budget budget) {
        List<Fill> finished = new ArrayList<>();
        for (Fill fill : fills) {
            double limit = finished.size() == fills.size() - 1 ? lastLimit : fill.length();
            if (separated || fill.pieces().isEmpty() || (fills.size() > 1 && check.passes(fill))) {
                finished.add(fill.tight());
                continue;
            }
            Optional<Fill> pressed = press(fill, Math.min(limit, fill.blank().length()), budget);
            if (pressed.isEmpty()) {
                return Optional.empty();
            }
            finished.add(pressed.get());
        }
        return Optional.of(finished);
    }

    /** Offers the plan if it is the better one. False only if it then proves invalid on its true outlines. */
    public boolean submit(Plan plan, Incumbent incumbent) {
        Plan best = incumbent.best();
        if (!plan.isTighterThan(best)) {
            return true;
        }
        if (!plan.fills().stream().distinct().allMatch(fill -> best.repeats(fill) > 0 || check.passes(fill))) {
            return false;
        }
        incumbent.offer(plan);
        return true;
    }
}
