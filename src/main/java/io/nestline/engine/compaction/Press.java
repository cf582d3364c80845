package io.nestline.engine.compaction;

import io.nestline.engine.plan.Budget;
import io.nestline.engine.plan.Fill;
import io.nestline.engine.type.Kind;
import io.nestline.engine.type.Obstacle;
import io.nestline.engine.type.Orientation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The energy of bodies between three walls and a piston: that of the springs, plus pressure times length. */
final class Press implements QuasiNewton.Energy {
    private final Bodies bodies;
    private final Springs.Maker maker;
    private final Budget budget;
    private final double margin;
    private final double spacing;
    private final double top;
    private final double startLength;
    private final double skin;
    private final List<Springs> springs = new ArrayList<>();
    private final Set<Long> paired = new HashSet<>();

    /** Each body's x, y and swing when the pairs were last sought. */
    private final double[] pairedAt;

    private double pressure;
    private double cushion;
    private long evaluations;

    Press(Bodies bodies, Springs.Maker maker, Fill fill, double spacing, double skin, Budget budget) {
        this.bodies = bodies;
        this.maker = maker;
        this.budget = budget;
        margin = fill.blank().margin();
        this.spacing = spacing;
        this.skin = skin;
        top = fill.blank().height() - margin;
        startLength = fill.length();
        pairedAt = new double[3 * bodies.count()];
        Arrays.fill(pairedAt, Double.POSITIVE_INFINITY);
        for (Obstacle obstacle : fill.blank().obstacles()) {
            for (int body = 0; body < bodies.count(); body++) {
                Kind kind = bodies.piece(body).kind();
                if (obstacle.bars(kind)) {
                    springs.add(ProbeSprings.between(
                            bodies, body, kind.type().body(), bodies.ground(), obstacle.body(), obstacle.clearance()));
                }
            }
        }
    }

    void set(double pressure, double cushion) {
        this.pressure = pressure;
        this.cushion = cushion;
    }

    /** Each body counts as one evaluation each time the energy is taken. */
    @Override
    public boolean isSpent() {
        long taken = evaluations;
        evaluations = 0;
        return budget.spend(taken) >= 1;
    }

    @Override
    public double at(double[] point, double[] gradient) {
        evaluations += bodies.count();
        bodies.moveTo(point, gradient, cushion);
        if (hasDrifted()) {
            seekPairs();
        }
        for (int at = 0; at < springs.size(); at++) {
            springs.get(at).press();
        }
        for (int body = 0; body < bodies.count(); body++) {
            pressWalls(body);
        }
        bodies.pushPiston(-pressure);
        return bodies.energy() + pressure * (bodies.length() - startLength);
    }

    private void pressWalls(int body) {
        Orientation box = bodies.piece(body).orientation();
        double x = bodies.x(body);
        double y = bodies.y(body);
        double left = margin - x - box.minX();
        double right = x + box.maxX() - bodies.length() + margin;
        double below = margin - y - box.minY();
        double above = y + box.maxY() - top;
        if (!bodies.turns(body)) {
            double piston = bodies.spring(right);
            bodies.push(body, bodies.spring(left) - piston, bodies.spring(below) - bodies.spring(above), 0, 0);
            bodies.pushPiston(piston);
        } else if (Math.max(Math.max(left, right), Math.max(below, above)) + Math.abs(bodies.swing(body)) > -cushion) {
            double[] hull = box.type().hull().outer();
            for (int at = 0; at < hull.length; at += 2) {
                double armX = bodies.stockX(body, hull[at], hull[at + 1]);
                double armY = bodies.stockY(body, hull[at], hull[at + 1]);
                double piston = bodies.spring(x + armX - bodies.length() + margin);
                double forceX = bodies.spring(margin - x - armX) - piston;
                double forceY = bodies.spring(margin - y - armY) - bodies.spring(y + armY - top);
                if (forceX != 0 || forceY != 0) {
                    bodies.push(body, forceX, forceY, armX, armY);
                    bodies.pushPiston(piston);
                }
            }
        }
    }

    private boolean hasDrifted() {
        for (int body = 0; body < bodies.count(); body++) {
            double drift = Math.max(
                    Math.abs(bodies.x(body) - pairedAt[3 * body]), Math.abs(bodies.y(body) - pairedAt[3 * body + 1]));
            if (drift + Math.abs(bodies.swing(body) - pairedAt[3 * body + 2]) > skin) {
                return true;
            }
        }
        return false;
    }

    /** Adds the pairs that could touch before any body has drifted by the skin. */
    private void seekPairs() {
        int count = bodies.count();
        double[] reach = new double[count];
        double[] lefts = new double[count];
        Integer[] order = new Integer[count];
        for (int body = 0; body < count; body++) {
            pairedAt[3 * body] = bodies.x(body);
            pairedAt[3 * body + 1] = bodies.y(body);
            pairedAt[3 * body + 2] = bodies.swing(body);
            reach[body] = skin + Math.abs(bodies.swing(body)) + (spacing + cushion) / 2;
            lefts[body] = bodies.x(body) + bodies.piece(body).orientation().minX() - reach[body];
            order[body] = body;
        }
        Arrays.sort(order, Comparator.comparingDouble(body -> lefts[body]));
        for (int at = 0; at < count; at++) {
            int first = order[at];
            Orientation box = bodies.piece(first).orientation();
            double right = bodies.x(first) + box.maxX() + reach[first];
            for (int later = at + 1; later < count && lefts[order[later]] < right; later++) {
                int second = order[later];
                Orientation other = bodies.piece(second).orientation();
                double dy = bodies.y(first) - bodies.y(second);
                double gap = Math.max(other.minY() - dy - box.maxY(), dy + box.minY() - other.maxY());
                if (gap < reach[first] + reach[second]
                        && paired.add((long) Math.min(first, second) * count + Math.max(first, second))) {
                    springs.add(maker.between(bodies, first, second));
                }
            }
        }
    }
}
