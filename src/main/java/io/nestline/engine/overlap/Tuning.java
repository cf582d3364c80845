package io.nestline.engine.overlap;

import io.nestline.engine.evaluation.Evaluation;

/**
 * What was measured to be best for each kind of search. A look costs several times more in distance fields, so the
 * search there keeps more of what it has.
 *
 * @param leastSizePower an overlap counts by the parts' size to this power, or more
 * @param weightPace how fast the weights of pairs grow and fade
 * @param contentShare a piece stays at home while its loss is below this share of its last offer
 * @param swapShare of the attempts that begin with two large pieces changing places
 * @param pressEffort energy evaluations for each stage of a press
 * @param mostPatience in rounds without progress
 * @param shortlisted how many of a separation's shallowest states are pressed; with 0, the one of least loss is
 * @param slack the share of its length that the last sheet gets back before it is cut
 */
public record Tuning(
        double leastSizePower,
        double weightPace,
        double contentShare,
        double swapShare,
        int pressEffort,
        int mostPatience,
        int shortlisted,
        double slack) {
    /**
     * For separating in pair tables and pressing with turns. Pieces that are back at their listed angles need more
     * room than they had, and such a press makes up for many shallow overlaps but not for a deep one.
     */
    public static final Tuning TURNING = new Tuning(0.45, 1.2, 0.45, 0.7, 80, 200, 2, 0.008);

    private static final Tuning TABLES = new Tuning(0.45, 1.2, 0.45, 0.8, 80, Integer.MAX_VALUE, 0, 0);
    private static final Tuning FIELDS = new Tuning(1, 0.85, 0.35, 0.15, 40, Integer.MAX_VALUE, 0, 0);

    public static Tuning of(Evaluation evaluation) {
        return evaluation.takesAnyAngle() ? FIELDS : TABLES;
    }
}
