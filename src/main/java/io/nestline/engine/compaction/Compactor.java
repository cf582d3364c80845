package io.nestline.engine.compaction;

import io.nestline.engine.evaluation.Evaluation;
import io.nestline.engine.plan.Budget;
import io.nestline.engine.plan.Fill;
import io.nestline.engine.plan.Piece;
import io.nestline.engine.type.Body;
import io.nestline.engine.type.Catalogue;
import java.util.Optional;
import java.util.function.Function;

/** Presses a fill, which may overlap a little, and then eases the pressure in stages until nothing overlaps. */
public final class Compactor {

    /** What is left of the pressure from one stage to the next. */
    private static final double EASING = 0.15;

    /** A stage ends when no unbalanced force is above this share of a typical one. */
    private static final double SETTLED_SHARE = 0.01;

    /** Springs start this much of their typical depth early, so that soft pieces keep about their true size. */
    private static final double CUSHION_SHARE = 0.7;

    /** Below this share of the size, the cushions outgrow the pressure and the last overlap goes. */
    private static final double FINE_SINKING = 1e-4;

    private static final int MOST_STAGES = 10;

    private final Catalogue catalogue;
    private final Springs.Maker maker;
    private final boolean turning;

    private Compactor(Catalogue catalogue, Springs.Maker maker, boolean turning) {
        this.catalogue = catalogue;
        this.maker = maker;
        this.turning = turning;
    }

    /** Slides the pieces, as the search's evaluation sees them. */
    public static Compactor sliding(Catalogue catalogue, Evaluation evaluation) {
        return new Compactor(
                catalogue, (bodies, first, second) -> new TableSprings(evaluation, bodies, first, second), false);
    }

    /** Slides the pieces, and turns those that may turn, on the outlines that the search sees. */
    public static Compactor onSilhouettes(Catalogue catalogue) {
        return turning(catalogue, piece -> piece.orientation().body());
    }

    /** Slides the pieces, and turns those that may turn, on their true outlines. */
    public static Compactor onTrueOutlines(Catalogue catalogue) {
        return turning(catalogue, piece -> piece.kind().type().body());
    }

    private static Compactor turning(Catalogue catalogue, Function<Piece, Body> body) {
        Springs.Maker maker = (bodies, first, second) -> ProbeSprings.between(
                bodies,
                first,
                body.apply(bodies.piece(first)),
                second,
                body.apply(bodies.piece(second)),
                catalogue.spacing());
        return new Compactor(catalogue, maker, true);
    }

    /**
     * The fill at its least length; nothing if that is not below {@code toBeat}, or if it stays jammed across.
     *
     * @param softness how deep pieces sink into each other at first, relative to their size
     * @param effort energy evaluations for each stage
     */
    public Optional<Fill> compact(Fill fill, double toBeat, double softness, int effort, Budget budget) {
        double size = Math.sqrt(fill.partArea() / fill.pieces().size());
        // About as many chains of pieces as lie side by side share the piston's force.
        double chains = Math.max(1, 0.5 * fill.blank().height() / size);
        Bodies bodies = new Bodies(fill.pieces(), turning);
        Press press = new Press(bodies, maker, fill, catalogue.spacing(), 0.15 * size, budget);
        double[] point = bodies.start(fill.length());
        double[] gradient = new double[point.length];
        QuasiNewton solver = new QuasiNewton(point.length);
        // Forces take longer to travel down longer chains.
        int steps = (int) (effort * Math.sqrt(Math.max(1, fill.pieces().size() / 150.0)));
        double sink = softness * size;
        for (int stage = 0; stage < MOST_STAGES; stage++) {
            boolean last = sink < FINE_SINKING * size;
            press.set(last ? 0.1 * sink * chains : sink * chains, last ? sink : CUSHION_SHARE * sink);
            solver.minimise(press, point, SETTLED_SHARE * sink, 0.05 * size, steps);
            press.at(point, gradient);
            if (bodies.deepest() <= catalogue.tolerance()) {
                Fill pressed = Fill.tight(fill.blank(), bodies.pieces(point));
                return pressed.length() < toBeat ? Optional.of(pressed) : Optional.empty();
            }
            // Without the cushions and at this pressure the pieces would take this length; hard ones take no less.
            double leastLength = bodies.length() - (last ? 2 : 0.5) * bodies.cushion() * fill.length() / size;
            if (press.isSpent() || leastLength > toBeat) {
                break;
            }
            sink *= EASING;
        }
        return Optional.empty();
    }
}
