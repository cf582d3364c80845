package io.nestline.engine.slanted;

import io.nestline.engine.plan.Piece;
import io.nestline.engine.plan.RandomSource;
import io.nestline.engine.saw.Line;
import io.nestline.engine.saw.Region;
import io.nestline.engine.saw.SawBlanks;
import io.nestline.engine.type.Catalogue;
import io.nestline.engine.type.Kind;
import io.nestline.engine.type.Orientation;
import io.nestline.geometry.Bounds;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Finds the pose and the order of cuts that put a part in a cell and leave the most useful rest. For one thread. */
final class Fitter {
    /** A part cut out of a cell: the cell that is left around it, the cells cut off, the worth that was lost, and the copies that the offcuts would hold, where that is asked. */
    record Fit(Piece piece, Cell home, List<Cell> offcuts, double loss, double tiles) {}

    static final int ANY_TURN = -1;

    /** In place of a turn: any, judged by how many more copies the offcuts would hold in rows. */
    static final int BEST_TILING = -2;

    /** Turns drawn, poses tried and corners tried among obstacles, for one part. More fit closer, and leave fewer rounds. */
    private static final int MOST_TURNS = 40;

    private static final int MOST_POSES = 16;
    private static final int TRIES_AMONG_OBSTACLES = 30;

    private final double spacing;
    private final double tolerance;
    private final RandomSource random;
    private long evaluations;
    private int favouredTurn = ANY_TURN;

    Fitter(Catalogue catalogue, RandomSource random) {
        this.random = random;
        spacing = catalogue.spacing();
        tolerance = catalogue.tolerance() / 4;
    }

    /** Keeps parts at their so-manyth orientation where it fits. Copies then tile, as no choice of one at a time does. */
    void favour(int turn) {
        favouredTurn = turn;
    }

    /** Since the last call. */
    long takeEvaluations() {
        long taken = evaluations;
        evaluations = 0;
        return taken;
    }

    /** Null if the kind fits the cell nowhere that {@code isClear} allows. */
    @Nullable
    Fit fit(Kind kind, Cell cell, Predicate<Piece> isClear) {
        List<Line> walls = cell.room.edges(tolerance);
        if (walls.size() < 3) {
            return null;
        }
        List<Piece> poses = new ArrayList<>();
        for (Orientation orientation : turns(kind, walls)) {
            evaluations++;
            List<Piece> corners = corners(kind, orientation, walls);
            int before = poses.size();
            corners.stream().filter(isClear).forEach(poses::add);
            for (int tries = 0;
                    tries < TRIES_AMONG_OBSTACLES && poses.size() == before && !corners.isEmpty();
                    tries++) {
                Piece between = towards(any(corners), any(corners));
                between = tries % 2 == 0 ? between : towards(between, any(corners));
                if (isClear.test(between)) {
                    poses.add(between);
                }
            }
        }
        Orientation favourite = kind.orientations()[Math.max(0, favouredTurn) % kind.orientations().length];
        if (favouredTurn >= 0
                && poses.stream().anyMatch(pose -> pose.orientation().equals(favourite))) {
            poses.removeIf(pose -> !pose.orientation().equals(favourite));
        }
        if (favouredTurn == BEST_TILING) {
            // Each is cut out in a random order, so it takes several tries to meet the best.
            poses.addAll(List.copyOf(poses));
        }
        Fit best = null;
        for (int tried = 0; tried < MOST_POSES && !poses.isEmpty(); tried++) {
            Fit fit = cutOut(poses.remove(random.below(poses.size())), cell);
            // Of equals the leftmost, which keeps the sheet short.
            double lead = best == null
                    ? Double.POSITIVE_INFINITY
                    : fit.tiles - best.tiles + (best.loss - fit.loss) / cell.room.worth();
            if (best == null || lead > 1e-9 || (lead > -1e-9 && fit.piece.right() < best.piece.right())) {
                best = fit;
            }
        }
        return best;
    }

    private Piece any(List<Piece> pieces) {
        return pieces.get(random.below(pieces.size()));
    }

    private Piece towards(Piece from, Piece to) {
        double share = random.share();
        return from.moved(share * (to.x() - from.x()), share * (to.y() - from.y()));
    }

    /** The listed orientations, and those allowed that lay an edge of the part along a wall. */
    private List<Orientation> turns(Kind kind, List<Line> walls) {
        List<Orientation> turns = new ArrayList<>(List.of(kind.orientations()));
        if (kind.turnsSmoothly()) {
            for (int draw = 0; draw < MOST_TURNS; draw++) {
                Orientation base = kind.orientations()[random.below(kind.orientations().length)];
                List<Line> edges = SawBlanks.of(new Piece(kind, base, 0, 0)).edges(tolerance);
                Line edge = edges.get(random.below(edges.size()));
                Line wall = walls.get(random.below(walls.size()));
                double radians =
                        Math.atan2(wall.normalY(), wall.normalX()) - Math.atan2(edge.normalY(), edge.normalX());
                double turn = Math.IEEEremainder(Math.toDegrees(radians), 360);
                if (Math.abs(turn) <= kind.play(base.degrees(), turn > 0 ? 1 : -1)) {
                    turns.add(base.at(base.degrees() + turn));
                }
            }
        }
        return turns;
    }

    /** The positions at which the part touches two walls and crosses none. */
    private List<Piece> corners(Kind kind, Orientation orientation, List<Line> walls) {
        Region shape = SawBlanks.of(new Piece(kind, orientation, 0, 0));
        List<Line> limits = new ArrayList<>();
        for (Line wall : walls) {
            limits.add(new Line(wall.normalX(), wall.normalY(), -shape.reach(wall)));
        }
        List<Piece> corners = new ArrayList<>();
        for (int first = 0; first < limits.size(); first++) {
            for (int second = 0; second < first; second++) {
                Line one = limits.get(first);
                Line other = limits.get(second);
                double sine = one.normalX() * other.normalY() - one.normalY() * other.normalX();
                double x = (one.offset() * other.normalY() - other.offset() * one.normalY()) / sine;
                double y = (other.offset() * one.normalX() - one.offset() * other.normalX()) / sine;
                boolean inside = Math.abs(sine) > 1e-3;
                for (int limit = 0; limit < limits.size() && inside; limit++) {
                    inside = limits.get(limit).beyond(x, y) <= tolerance;
                }
                if (inside) {
                    corners.add(new Piece(kind, orientation, x, y));
                }
            }
        }
        return corners;
    }

    /** Cuts along each edge in turn, always the one that frees the most worth. */
    private Fit cutOut(Piece piece, Cell cell) {
        List<Line> edges = SawBlanks.of(piece).edges(tolerance);
        List<Cell> offcuts = new ArrayList<>();
        Cell home = cell;
        double loss = cell.room.worth();
        double tiles = 0;
        while (!edges.isEmpty()) {
            evaluations += edges.size();
            Line best = edges.get(0);
            double most = -1;
            for (Line edge : edges) {
                double worth = favouredTurn == BEST_TILING
                        ? random.share()
                        : farSide(home, edge).worth() * (1 + 0.3 * random.share());
                if (worth > most) {
                    most = worth;
                    best = edge;
                }
            }
            edges.remove(best);
            Line cut = best.movedOut(spacing / 2);
            Cell offcut = new Cell(farSide(home, best), home, cut.flipped());
            offcuts.add(offcut);
            loss -= offcut.room.worth();
            tiles += favouredTurn == BEST_TILING ? tiles(piece.kind(), offcut.room) : 0;
            home = new Cell(home.room.nearSide(best), home, cut);
        }
        return new Fit(piece, home, offcuts, loss, tiles);
    }

    /** How many copies the region holds in rows at one turn; for a region that is no rectangle, an estimate. */
    private double tiles(Kind kind, Region region) {
        if (region.area() < kind.area() / 2) {
            return 0;
        }
        Bounds box = region.bounds();
        double most = 0;
        for (Orientation orientation : kind.orientations()) {
            most = Math.max(
                    most,
                    Math.floor((box.width() + spacing + tolerance) / (orientation.width() + spacing))
                            * Math.floor((box.height() + spacing + tolerance) / (orientation.height() + spacing)));
        }
        return most * region.area() / box.area();
    }

    private Region farSide(Cell cell, Line edge) {
        return cell.room.nearSide(edge.movedOut(spacing).flipped());
    }
}
