package io.nestline.methods.decoder;

import io.nestline.engine.plan.Piece;
import io.nestline.engine.type.Kind;
import io.nestline.engine.type.Orientation;
import io.nestline.geometry.Bounds;
import io.nestline.methods.placing.Draft;
import io.nestline.methods.placing.SheetLayout;
import io.nestline.methods.placing.Workshop;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Burke and Kendall's decoder. Each part joins the row where their convex hull is smallest, and that hull is what the
 * next part meets. A part that would make the row too wide for the stock starts the next one.
 */
final class HullRows implements Decoder<HullRows.State> {
    /**
     * The open row, in coordinates of its own, since it may still grow in any direction. The cache holds very many, so
     * one is no more than its last piece and what that was joined to.
     */
    record Row(Piece last, @Nullable Core core) {
        /** Of the true outlines. */
        Bounds box() {
            return core == null ? last.box() : core.box.including(last.box());
        }

        double partArea() {
            return last.kind().area() + (core == null ? 0 : core.partArea);
        }
    }

    /** A row that is being joined, measured once for all ties. */
    record Core(Row row, Convex hull, Bounds box, double partArea) {}

    /** The open row goes on the last sheet of {@code closed}, which holds {@code rows} rows that cost {@code cost}. */
    record State(
            Draft closed, int rows, double cost, @Nullable Row open) {}

    private final Draft empty;
    private final HullFit fit;
    private final double spacing;
    private final double tolerance;

    HullRows(Workshop workshop) {
        empty = workshop.emptyDraft();
        spacing = workshop.catalogue().spacing();
        tolerance = workshop.catalogue().tolerance();
        fit = new HullFit(spacing);
    }

    @Override
    public State empty() {
        return new State(empty, 0, 0, null);
    }

    @Override
    public List<State> extend(State state, Kind kind) {
        Row row = state.open;
        List<State> ties = row == null ? List.of() : joined(state, row, kind);
        if (!ties.isEmpty()) {
            return ties;
        }
        State ended = closed(state);
        ties = row == null ? List.of() : begun(ended, kind);
        if (!ties.isEmpty()) {
            return ties;
        }
        for (SheetLayout fresh : ended.closed.freshSheets()) {
            Draft onNewSheet = ended.closed.with(ended.closed.layouts().size(), fresh);
            ties = begun(new State(onNewSheet, ended.rows, ended.cost, null), kind);
            if (!ties.isEmpty()) {
                return ties;
            }
        }
        return List.of(new State(state.closed.without(kind), state.rows, state.cost, row));
    }

    private List<State> joined(State state, Row row, Kind kind) {
        List<State> ties = new ArrayList<>();
        Convex own = fit.hull(row.last.orientation());
        Convex hull = row.core == null ? own : row.core.hull.with(own, row.last.x(), row.last.y());
        Core core = new Core(row, hull, row.box(), row.partArea());
        for (Piece piece : fit.tightest(hull, kind)) {
            if (fits(core.box.including(piece.box()), state)) {
                ties.add(new State(state.closed, state.rows, state.cost, new Row(piece, core)));
            }
        }
        return ties;
    }

    /** A part alone has the same hull however it is turned, so every orientation that fits is a tie. */
    private List<State> begun(State state, Kind kind) {
        List<State> ties = new ArrayList<>();
        for (Orientation orientation : kind.orientations()) {
            Piece piece = new Piece(kind, orientation, 0, 0);
            if (fits(piece.box(), state)) {
                ties.add(new State(state.closed, state.rows, state.cost, new Row(piece, null)));
            }
        }
        return ties;
    }

    private boolean fits(Bounds box, State state) {
        SheetLayout layout = lastLayout(state);
        Bounds walls = layout.walls();
        return box.height() <= walls.height() + tolerance
                && layout.clearFrom(spacing) + box.width() <= walls.maxX() + tolerance;
    }

    private State closed(State state) {
        Row row = state.open;
        if (row == null) {
            return state;
        }
        SheetLayout layout = lastLayout(state);
        Bounds box = row.box();
        double dx = layout.clearFrom(spacing) - box.minX();
        double dy = layout.walls().minY() - box.minY();
        List<Piece> pieces = new ArrayList<>();
        for (Row rest = row; rest != null; rest = rest.core == null ? null : rest.core.row) {
            pieces.add(rest.last.moved(dx, dy));
        }
        Draft draft = state.closed.with(state.closed.layouts().size() - 1, layout.with(pieces.toArray(Piece[]::new)));
        return new State(draft, state.rows + 1, state.cost + rowCost(row, layout), null);
    }

    private static double rowCost(Row row, SheetLayout layout) {
        double waste = 1 - row.partArea() / (row.box().width() * layout.walls().height());
        return 100 * waste * waste;
    }

    private static SheetLayout lastLayout(State state) {
        return state.closed.layouts().get(state.closed.layouts().size() - 1);
    }

    @Override
    public Draft draft(State state) {
        return closed(state).closed;
    }

    /** The mean over the rows of 100 (1 - used / total)^2, after Falkenauer. */
    @Override
    public double cost(State state, double partArea) {
        Row row = state.open;
        double rows = row == null ? 0 : (state.cost + rowCost(row, lastLayout(state))) / (state.rows + 1);
        return rows + 100 * state.closed.unplacedPenalty() / partArea;
    }

    @Override
    public int bytes(State state) {
        Row row = state.open;
        return row == null || row.core == null ? 100 + state.closed.bytes() : 200 + 16 * row.core.hull.vertices();
    }
}
