package io.nestline.engine.compaction;

import io.nestline.engine.type.Body;
import io.nestline.engine.type.ProbeTree;
import io.nestline.geometry.field.Direction;
import io.nestline.geometry.field.DistanceGrid;
import java.util.Arrays;

/**
 * A spring at each probe point of one body that is inside another. The probes near enough to matter are listed, and
 * listed anew only when the two have moved so far that another could have come into play.
 */
final class ProbeSprings implements Springs {
    private static final double SKIN_SHARE = 0.01;

    private final Bodies bodies;
    private final int guest;
    private final int host;
    private final ProbeTree probes;
    private final DistanceGrid grid;
    private final double spacing;
    private final double skin;
    private final Direction outwards = new Direction();
    private int[] near = new int[4];

    /** For each near probe: how far the pair must have travelled before it can touch. */
    private double[] wakeAt = new double[4];

    private int nearCount;
    private double travelled;
    private double relistAt;
    private double seenX;
    private double seenY;
    private double seenGuestSwing;
    private double seenHostSwing;

    /** The springs of each body's probes in the other. */
    static Springs between(Bodies bodies, int first, Body firstBody, int second, Body secondBody, double spacing) {
        Springs there = new ProbeSprings(bodies, first, firstBody, second, secondBody, spacing);
        Springs back = new ProbeSprings(bodies, second, secondBody, first, firstBody, spacing);
        return () -> {
            there.press();
            back.press();
        };
    }

    private ProbeSprings(Bodies bodies, int guest, Body guestBody, int host, Body hostBody, double spacing) {
        this.bodies = bodies;
        this.guest = guest;
        this.host = host;
        probes = guestBody.probes();
        grid = hostBody.grid();
        this.spacing = spacing;
        skin = SKIN_SHARE * bodies.piece(Math.min(guest, host)).orientation().size();
    }

    @Override
    public void press() {
        double dx = bodies.x(guest) - bodies.x(host);
        double dy = bodies.y(guest) - bodies.y(host);
        double guestSwing = bodies.swing(guest);
        double hostSwing = bodies.swing(host);
        travelled += Math.abs(dx - seenX)
                + Math.abs(dy - seenY)
                + Math.abs(guestSwing - seenGuestSwing)
                + Math.abs(hostSwing - seenHostSwing);
        seenX = dx;
        seenY = dy;
        seenGuestSwing = guestSwing;
        seenHostSwing = hostSwing;
        double reached = travelled + bodies.cushion();
        if (reached >= relistAt) {
            relist(dx, dy);
        }
        for (int at = 0; at < nearCount; at++) {
            if (reached >= wakeAt[at]) {
                wakeAt[at] = travelled - press(near[at], dx, dy);
            }
        }
    }

    /** Returns the probe's depth. */
    private double press(int probe, double dx, double dy) {
        double armX = bodies.stockX(guest, probes.x(probe), probes.y(probe));
        double armY = bodies.stockY(guest, probes.x(probe), probes.y(probe));
        double x = armX + dx;
        double y = armY + dy;
        double depth = spacing - grid.distance(bodies.ownX(host, x, y), bodies.ownY(host, x, y), outwards);
        double force = bodies.spring(depth);
        if (force > 0) {
            double forceX = force * bodies.stockX(host, outwards.x, outwards.y);
            double forceY = force * bodies.stockY(host, outwards.x, outwards.y);
            bodies.push(guest, forceX, forceY, armX, armY);
            bodies.push(host, -forceX, -forceY, x, y);
        }
        return depth;
    }

    private void relist(double dx, double dy) {
        nearCount = 0;
        double reach = bodies.cushion() + skin;
        double leastLeftOut = 8 * reach;
        for (int node = 0; node < probes.nodes(); ) {
            double x = bodies.stockX(guest, probes.centreX(node), probes.centreY(node)) + dx;
            double y = bodies.stockY(guest, probes.centreX(node), probes.centreY(node)) + dy;
            double gap = grid.leastDistance(bodies.ownX(host, x, y), bodies.ownY(host, x, y))
                    - probes.radius(node)
                    - spacing;
            if (gap > reach) {
                leastLeftOut = Math.min(leastLeftOut, gap);
                node = probes.skip(node);
                continue;
            }
            for (int probe = probes.firstProbe(node); probe < probes.endProbe(node); probe++) {
                if (nearCount == near.length) {
                    near = Arrays.copyOf(near, 2 * nearCount);
                    wakeAt = Arrays.copyOf(wakeAt, 2 * nearCount);
                }
                wakeAt[nearCount] = 0;
                near[nearCount++] = probe;
            }
            node++;
        }
        relistAt = travelled + leastLeftOut;
    }
}
