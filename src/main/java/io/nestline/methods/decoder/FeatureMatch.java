package io.nestline.methods.decoder;

import io.nestline.engine.plan.Piece;
import io.nestline.engine.type.Kind;
import io.nestline.engine.type.Orientation;
import io.nestline.geometry.Bounds;
import io.nestline.methods.Parameter;
import io.nestline.methods.Values;
import io.nestline.methods.placing.Collisions;
import io.nestline.methods.placing.Draft;
import io.nestline.methods.placing.SheetLayout;
import io.nestline.methods.placing.Workshop;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The decoder of Uday, Goodman and Debnath. Each corner of the part is set into the lowest corner of the stock's
 * profile that will take one, and the match with little shadow and long contact wins.
 */
final class FeatureMatch implements Decoder<FeatureMatch.State> {
    /** A vertex of the profile, and how many parts have found no place at it. */
    record Corner(double x, double y, int failures) {}

    /** Each sheet's corners are sorted lowest first. */
    record State(Draft draft, List<List<Corner>> corners) {}

    private record Pairing(Orientation orientation, int vertex) {}

    private static final Parameter.Real LEFT_SHADOW = new Parameter.Real("leftShadowWeight", -1, -1000, 0);
    private static final Parameter.Real BOTTOM_SHADOW = new Parameter.Real("bottomShadowWeight", -1, -1000, 0);
    private static final Parameter.Real CONTACT = new Parameter.Real("contactWeight", 2.75, 0, 1000);
    private static final Parameter.Whole TRIES = new Parameter.Whole("cornerTries", 5, 1, 1000);
    static final List<Parameter> PARAMETERS = List.of(LEFT_SHADOW, BOTTOM_SHADOW, CONTACT, TRIES);

    /** A part at a set angle seldom matches a corner exactly, so it may give way by this share of its size. */
    private static final double GIVE = 0.3;

    private static final Comparator<Corner> LOWEST =
            Comparator.<Corner>comparingDouble(corner -> (float) corner.x).thenComparingDouble(Corner::y);

    private final Draft empty;
    private final Collisions collisions;
    private final LayoutProfile profile;
    private final double leftWeight;
    private final double bottomWeight;
    private final double contactWeight;
    private final int tries;

    FeatureMatch(Workshop workshop, Values values) {
        empty = workshop.emptyDraft();
        collisions = workshop.collisions();
        profile = new LayoutProfile(collisions.spacing());
        leftWeight = values.of(LEFT_SHADOW);
        bottomWeight = values.of(BOTTOM_SHADOW);
        contactWeight = values.of(CONTACT);
        tries = values.of(TRIES);
    }

    @Override
    public State empty() {
        return new State(empty, List.of());
    }

    @Override
    public List<State> extend(State state, Kind kind) {
        List<List<Corner>> bySheet = new ArrayList<>(state.corners);
        Draft draft = state.draft.place(kind, (sheet, layout) -> {
            Bounds walls = layout.walls();
            boolean fresh = sheet == bySheet.size();
            List<Corner> corners = new ArrayList<>(
                    fresh
                            ? List.of(
                                    new Corner(walls.minX(), walls.minY(), 0),
                                    new Corner(walls.minX(), walls.maxY(), 0))
                            : bySheet.get(sheet));
            Piece piece = place(layout, kind, corners);
            if (!fresh) {
                bySheet.set(sheet, corners);
            } else if (piece != null) {
                bySheet.add(corners);
            }
            return piece;
        });
        return List.of(new State(draft, bySheet));
    }

    /** Also brings the corners up to date. */
    private @Nullable Piece place(SheetLayout layout, Kind kind, List<Corner> corners) {
        Piece piece = null;
        for (int at = 0; at < corners.size() && piece == null; at++) {
            Corner corner = corners.get(at);
            piece = bestMatch(layout, kind, corner);
            if (piece == null) {
                corners.set(at, new Corner(corner.x, corner.y, corner.failures + 1));
            }
        }
        corners.removeIf(corner -> corner.failures >= tries);
        piece = piece == null ? collisions.beyond(layout, kind) : piece;
        if (piece != null) {
            Features ring = profile.of(piece.orientation());
            for (int vertex : ring.all()) {
                corners.add(new Corner(piece.x() + ring.x(vertex), piece.y() + ring.y(vertex), 0));
            }
            corners.sort(LOWEST);
        }
        return piece;
    }

    private @Nullable Piece bestMatch(SheetLayout layout, Kind kind, Corner corner) {
        double give = GIVE * kind.type().size() + 2 * collisions.spacing();
        double reach = 2 * kind.type().radius() + give;
        Bounds walls = layout.walls();
        // Simplified outlines stand a little out of the true ones, hence the wider focus.
        collisions.focus(layout.pieces(), walls, new Bounds(corner.x, corner.y, corner.x, corner.y).grown(1.5 * reach));
        List<LayoutProfile.Side> sides = null;
        Piece best = null;
        double bestScore = Double.NEGATIVE_INFINITY;
        for (Pairing pairing : pairings(kind, corner, walls)) {
            Features ring = profile.of(pairing.orientation);
            Piece piece = collisions.pushedFree(
                    kind,
                    pairing.orientation,
                    corner.x - ring.x(pairing.vertex),
                    corner.y - ring.y(pairing.vertex),
                    give);
            if (piece == null) {
                continue;
            }
            sides = sides != null ? sides : profile.sidesNear(corner.x, corner.y, reach, walls, collisions.near());
            double contact = profile.contact(piece, pairing.vertex, sides);
            double score = contactWeight * contact * contact;
            // Shadows only take away, and cost the most to measure.
            score += score > bestScore ? bottomWeight * profile.shadow(piece, 0, layout) : 0;
            score += score > bestScore ? leftWeight * profile.shadow(piece, 1, layout) : 0;
            if (score > bestScore && collisions.confirms(piece)) {
                best = piece;
                bestScore = score;
            }
        }
        return best;
    }

    /** Each corner of the part at each listed angle, and at each allowed angle that lays one of its edges on the profile. */
    private List<Pairing> pairings(Kind kind, Corner corner, Bounds walls) {
        List<Pairing> pairings = new ArrayList<>();
        List<LayoutProfile.Side> sides = kind.turnsSmoothly()
                ? profile.sidesNear(corner.x, corner.y, profile.touch(kind), walls, collisions.near())
                : List.of();
        boolean free = kind.part().rotations().isFree();
        Orientation before = null;
        for (Orientation orientation : kind.orientations()) {
            boolean firstThisWayUp = before == null || before.mirrored() != orientation.mirrored();
            for (int vertex : profile.of(orientation).convex()) {
                if (!free || firstThisWayUp) {
                    pairings.add(new Pairing(orientation, vertex));
                }
                if (firstThisWayUp) {
                    sides.forEach(side -> align(kind, new Pairing(orientation, vertex), corner, side, pairings));
                }
            }
            before = orientation;
        }
        return pairings;
    }

    private void align(Kind kind, Pairing listed, Corner corner, LayoutProfile.Side side, List<Pairing> pairings) {
        Features ring = profile.of(listed.orientation);
        double along = side.along(corner.x, corner.y);
        double facing = Math.toDegrees(Math.atan2(-side.alongY(), -side.alongX()));
        // The edge that leaves the vertex runs back along the side, and the one that arrives comes from ahead.
        for (boolean leaving : new boolean[] {true, false}) {
            double heading = ring.heading(leaving ? listed.vertex : listed.vertex + ring.count() - 1);
            double degrees = Math.rint((listed.orientation.degrees() + facing - heading) * 1e9) / 1e9;
            boolean hasRoom = (leaving ? along : side.length() - along) > profile.touch(kind);
            if (hasRoom && (kind.play(degrees, 1) > 0 && kind.play(degrees, -1) > 0)) {
                pairings.add(new Pairing(profile.turned(listed.orientation, degrees), listed.vertex));
            }
        }
    }

    @Override
    public Draft draft(State state) {
        return state.draft;
    }

    @Override
    public int bytes(State state) {
        int corners = state.corners.isEmpty()
                ? 0
                : state.corners.get(state.corners.size() - 1).size();
        return state.draft.bytes() + 800 + 6 * corners;
    }
}
