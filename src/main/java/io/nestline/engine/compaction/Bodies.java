package io.nestline.engine.compaction;

import io.nestline.engine.plan.Piece;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The pieces of a sheet as rigid bodies under springs. The unknowns are each body's x and y, then the sheet's length,
 * then the turn of each body that may turn, measured as an arc so that all unknowns are lengths.
 */
final class Bodies {
    private static final int RIGID = -1;

    private final List<Piece> pieces;
    private final int[] turnAt;
    private final double[] levers;
    private final double[] radii;
    private final double[] flips;
    private final double[] startRadians;
    private final double[] cosines;
    private final double[] sines;
    private final double[] leastTurns;
    private final double[] mostTurns;
    private final int unknowns;
    private double[] point = {};
    private double[] gradient = {};
    private double cushion;
    private double energy;
    private double deepest;

    Bodies(List<Piece> pieces, boolean turning) {
        this.pieces = pieces;
        int count = pieces.size();
        turnAt = new int[count + 1];
        levers = new double[count];
        radii = new double[count];
        flips = new double[count + 1];
        startRadians = new double[count];
        cosines = new double[count + 1];
        sines = new double[count + 1];
        leastTurns = new double[count];
        mostTurns = new double[count];
        turnAt[count] = RIGID;
        flips[count] = 1;
        cosines[count] = 1;
        int next = 2 * count + 1;
        for (int body = 0; body < count; body++) {
            Piece piece = pieces.get(body);
            double degrees = piece.orientation().degrees();
            turnAt[body] = turning && piece.kind().turnsSmoothly() ? next++ : RIGID;
            radii[body] = piece.kind().type().radius();
            levers[body] = 0.6 * radii[body];
            flips[body] = piece.orientation().mirrored() ? -1 : 1;
            startRadians[body] = Math.toRadians(degrees);
            cosines[body] = piece.orientation().stockY(0, 1);
            sines[body] = -piece.orientation().stockX(0, 1);
            leastTurns[body] = -Math.toRadians(piece.kind().play(degrees, -1)) * levers[body];
            mostTurns[body] = Math.toRadians(piece.kind().play(degrees, 1)) * levers[body];
        }
        unknowns = next;
    }

    double[] start(double length) {
        double[] start = new double[unknowns];
        for (int body = 0; body < count(); body++) {
            start[2 * body] = pieces.get(body).x();
            start[2 * body + 1] = pieces.get(body).y();
        }
        start[lengthAt()] = length;
        return start;
    }

    /**
     * Puts the bodies at a point, with no forces yet.
     *
     * @param cushion how far before contact a spring starts to push
     */
    void moveTo(double[] point, double[] gradient, double cushion) {
        this.point = point;
        this.gradient = gradient;
        this.cushion = cushion;
        Arrays.fill(gradient, 0);
        energy = 0;
        deepest = 0;
        for (int body = 0; body < count(); body++) {
            if (turns(body)) {
                double arc = point[turnAt[body]];
                cosines[body] = Math.cos(startRadians[body] + arc / levers[body]);
                sines[body] = Math.sin(startRadians[body] + arc / levers[body]);
                double room = Math.min(cushion, (mostTurns[body] - leastTurns[body]) / 2) - cushion;
                gradient[turnAt[body]] += spring(arc - mostTurns[body] + room) - spring(leastTurns[body] - arc + room);
            }
        }
    }

    /** Books a spring that is pressed in to a depth, and returns its force. */
    double spring(double depth) {
        double force = depth + cushion;
        if (force <= 0) {
            return 0;
        }
        energy += force * force / 2;
        deepest = Math.max(deepest, depth);
        return force;
    }

    /** A force on the body, at an arm from its origin. */
    void push(int body, double forceX, double forceY, double armX, double armY) {
        if (body == ground()) {
            return;
        }
        gradient[2 * body] -= forceX;
        gradient[2 * body + 1] -= forceY;
        if (turns(body)) {
            gradient[turnAt[body]] -= (armX * forceY - armY * forceX) / levers[body];
        }
    }

    void pushPiston(double force) {
        gradient[lengthAt()] -= force;
    }

    List<Piece> pieces(double[] point) {
        List<Piece> moved = new ArrayList<>();
        for (int body = 0; body < count(); body++) {
            Piece piece = pieces.get(body);
            double arc = turns(body) ? Math.max(leastTurns[body], Math.min(mostTurns[body], point[turnAt[body]])) : 0;
            double degrees = piece.orientation().degrees() + Math.toDegrees(arc / levers[body]);
            moved.add(new Piece(piece.kind(), piece.orientation().at(degrees), point[2 * body], point[2 * body + 1]));
        }
        return moved;
    }

    int count() {
        return pieces.size();
    }

    /** The body that obstacles belong to. It lies at the origin and never moves. */
    int ground() {
        return pieces.size();
    }

    Piece piece(int body) {
        return pieces.get(body);
    }

    boolean turns(int body) {
        return turnAt[body] != RIGID;
    }

    double x(int body) {
        return body == ground() ? 0 : point[2 * body];
    }

    double y(int body) {
        return body == ground() ? 0 : point[2 * body + 1];
    }

    /** How far the turn has moved the body's farthest point, with its sign. */
    double swing(int body) {
        return turns(body) ? point[turnAt[body]] / levers[body] * radii[body] : 0;
    }

    double length() {
        return point[lengthAt()];
    }

    double cushion() {
        return cushion;
    }

    double energy() {
        return energy;
    }

    /** The worst real overlap, cushions aside. */
    double deepest() {
        return deepest;
    }

    double stockX(int body, double ownX, double ownY) {
        return flips[body] * ownX * cosines[body] - ownY * sines[body];
    }

    double stockY(int body, double ownX, double ownY) {
        return flips[body] * ownX * sines[body] + ownY * cosines[body];
    }

    double ownX(int body, double stockX, double stockY) {
        return flips[body] * (stockX * cosines[body] + stockY * sines[body]);
    }

    double ownY(int body, double stockX, double stockY) {
        return stockY * cosines[body] - stockX * sines[body];
    }

    private int lengthAt() {
        return 2 * count();
    }
}
