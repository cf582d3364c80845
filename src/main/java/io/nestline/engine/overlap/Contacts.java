package io.nestline.engine.overlap;

/**
 * The neighbours of a piece at one position, each as a straight line that the piece is some depth behind. That model
 * of the loss is piecewise linear, so its least value is at a foot of a line or a corner between two. Stepping straight
 * there takes a few evaluations where a descent takes dozens, and it lands exactly in contact, which exact fits need.
 */
final class Contacts {

    /** Neighbours in the model. Its best corner takes time by their square. */
    private static final int MOST_LINES = 24;

    private static final int WALLS = 4;

    /** A line knows one point of a contact, and so flatters a turn. That must promise this share of the loss without. */
    private static final double TURNED_SHARE = 0.9;

    private final double tolerance;
    private final double[] depths = new double[MOST_LINES + WALLS];
    private final double[] waysX = new double[MOST_LINES + WALLS];
    private final double[] waysY = new double[MOST_LINES + WALLS];
    private final double[] levers = new double[MOST_LINES];
    private final double[] weights = new double[MOST_LINES];
    private final double[] tolls = new double[MOST_LINES];
    private int count;
    private double leastX;
    private double mostX;
    private double leastY;
    private double mostY;
    private double squaredReach;
    private double stepX;
    private double stepY;
    private double stepTurn;
    private double stepLoss;

    Contacts(double tolerance) {
        this.tolerance = tolerance;
    }

    void clear() {
        count = 0;
    }

    /**
     * @param lever how the depth falls as the piece turns, for each radian
     * @param toll what any overlap with this neighbour costs, as a depth
     */
    void add(double depth, double wayX, double wayY, double lever, double weight, double toll) {
        if (count < MOST_LINES) {
            levers[count] = lever;
            depths[count] = depth;
            waysX[count] = wayX;
            waysY[count] = wayY;
            weights[count] = weight;
            tolls[count++] = toll;
        }
    }

    /** The box, relative to the present position, that a step must end in. */
    void confine(double leastX, double mostX, double leastY, double mostY) {
        this.leastX = leastX;
        this.mostX = mostX;
        this.leastY = leastY;
        this.mostY = mostY;
    }

    /**
     * Whether the model has a step with less loss than {@code bound}.
     *
     * @param reach how far from the foot of a line a corner on it is still trusted
     */
    boolean findStep(double reach, double bound) {
        stepLoss = bound;
        int lines = count;
        lines = addWall(lines, leastX, 1, 0, reach);
        lines = addWall(lines, -mostX, -1, 0, reach);
        lines = addWall(lines, leastY, 0, 1, reach);
        lines = addWall(lines, -mostY, 0, -1, reach);
        squaredReach = reach * reach;
        for (int line = 0; line < count && stepLoss > 0; line++) {
            if (depths[line] > tolerance) {
                tryStep(depths[line] * waysX[line], depths[line] * waysY[line]);
            }
        }
        for (int line = 0; line < count && stepLoss > 0; line++) {
            if (depths[line] > tolerance) {
                for (int other = 0; other < lines; other++) {
                    if (other > line || depths[other] <= tolerance) {
                        tryCorner(line, other);
                    }
                }
            }
        }
        return stepLoss < bound;
    }

    /** As {@link #findStep}, but the step may also turn by so many radians, either way. The lines are used up. */
    boolean findTurningStep(double reach, double bound, double clockwise, double counterClockwise) {
        boolean slides = findStep(reach, bound);
        double slidLoss = stepLoss;
        double slidX = stepX;
        double slidY = stepY;
        stepTurn = 0;
        if (slidLoss > 0
                && (gainsByTurning(counterClockwise, reach, slidLoss) || gainsByTurning(-clockwise, reach, slidLoss))) {
            return true;
        }
        stepX = slidX;
        stepY = slidY;
        stepTurn = 0;
        return slides;
    }

    private boolean gainsByTurning(double radians, double reach, double slidLoss) {
        if (radians == 0) {
            return false;
        }
        for (int line = 0; line < count; line++) {
            depths[line] -= (radians - stepTurn) * levers[line];
        }
        stepTurn = radians;
        stepLoss = TURNED_SHARE * slidLoss;
        tryStep(0, 0);
        return findStep(reach, stepLoss) || stepLoss < TURNED_SHARE * slidLoss;
    }

    double deepest() {
        double deepest = 0;
        for (int line = 0; line < count; line++) {
            deepest = depths[line] > deepest ? depths[line] : deepest;
        }
        return deepest;
    }

    private int addWall(int lines, double depth, double wayX, double wayY, double reach) {
        depths[lines] = depth;
        waysX[lines] = wayX;
        waysY[lines] = wayY;
        return depth > -reach ? lines + 1 : lines;
    }

    private void tryCorner(int line, int other) {
        double sine = waysX[line] * waysY[other] - waysY[line] * waysX[other];
        double cosine = waysX[line] * waysX[other] + waysY[line] * waysY[other];
        double along = (depths[other] - depths[line] * cosine) / sine;
        if (along * along < squaredReach) {
            tryStep(depths[line] * waysX[line] - along * waysY[line], depths[line] * waysY[line] + along * waysX[line]);
        }
    }

    private void tryStep(double wantedX, double wantedY) {
        double x = Board.clamp(wantedX, leastX, mostX);
        double y = Board.clamp(wantedY, leastY, mostY);
        double loss = 0;
        for (int line = 0; line < count; line++) {
            double depth = depths[line] - x * waysX[line] - y * waysY[line];
            loss += depth > tolerance ? weights[line] * (depth + tolls[line]) : 0;
        }
        if (loss < stepLoss || (loss == 0 && x * x + y * y < stepX * stepX + stepY * stepY)) {
            stepLoss = loss;
            stepX = x;
            stepY = y;
        }
    }

    double stepX() {
        return stepX;
    }

    double stepY() {
        return stepY;
    }

    /** In radians, of the last turning step. */
    double stepTurn() {
        return stepTurn;
    }
}
