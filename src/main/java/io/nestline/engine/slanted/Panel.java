package io.nestline.engine.slanted;

import io.nestline.engine.plan.Fill;
import io.nestline.engine.plan.Piece;
import io.nestline.engine.saw.Line;
import io.nestline.engine.saw.Region;
import io.nestline.engine.saw.SawCuts;
import io.nestline.engine.type.Blank;
import io.nestline.engine.type.Catalogue;
import io.nestline.engine.type.Kind;
import io.nestline.model.Cut;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/** One sheet with its cuts: the cells that hold parts, and those that are free. Change a {@link #copy}, not a shared one. */
final class Panel {
    private record Tenant(Piece piece, Cell cell) {}

    /** Only the largest free cells are remembered, or a sheet of thousands of parts would take quadratic time. */
    private static final int MOST_FREE_CELLS = 60;

    private final Blank blank;
    private final List<Tenant> tenants;
    private final List<Cell> free;
    private double length;

    Panel(Blank blank, double length) {
        this(blank, length, new ArrayList<>(), new ArrayList<>());
        double margin = blank.margin();
        double whole = Double.isFinite(blank.length()) ? blank.length() : length;
        free.add(new Cell(Region.box(margin, margin, whole - margin, blank.height() - margin), null, null)
                .upTo(length - margin));
    }

    /** A panel of one free region. */
    Panel(Blank blank, double length, Region room) {
        this(blank, length, new ArrayList<>(), new ArrayList<>(List.of(new Cell(room, null, null))));
    }

    private Panel(Blank blank, double length, List<Tenant> tenants, List<Cell> free) {
        this.blank = blank;
        this.length = length;
        this.tenants = tenants;
        this.free = free;
    }

    Panel copy() {
        return new Panel(blank, length, new ArrayList<>(tenants), new ArrayList<>(free));
    }

    Blank blank() {
        return blank;
    }

    double length() {
        return length;
    }

    int pieceCount() {
        return tenants.size();
    }

    List<Cell> freeCells() {
        return free;
    }

    List<Piece> pieces() {
        return tenants.stream().map(Tenant::piece).toList();
    }

    /** With its cuts. The first takes a sheet's offcut off. */
    Fill fill(Catalogue catalogue) {
        Fill fill = Fill.tight(blank, pieces());
        if (tenants.isEmpty()) {
            return fill;
        }
        List<Cut> cuts = new ArrayList<>();
        Region used = SawCuts.stock(fill);
        Line end = Line.upright(fill.length() - blank.margin() + catalogue.spacing() / 2);
        if (used.reach(end) > catalogue.tolerance()) {
            cuts.add(used.cut(end, blank));
            used = used.nearSide(end);
        }
        cuts.addAll(cuts(used, catalogue.tolerance()));
        return fill.withCuts(cuts);
    }

    /** Cells below {@code leastArea} are scrap. */
    void place(Cell cell, Fitter.Fit fit, double leastArea) {
        free.remove(cell);
        tenants.add(new Tenant(fit.piece(), fit.home()));
        fit.offcuts().stream().filter(offcut -> offcut.room.area() >= leastArea).forEach(free::add);
        if (free.size() > MOST_FREE_CELLS) {
            free.sort(Comparator.comparingDouble(spare -> -spare.room.worth()));
            free.subList(MOST_FREE_CELLS, free.size()).clear();
        }
    }

    /** Undoes the cuts of the largest cell around a piece that holds at most {@code most}, and returns their kinds. */
    List<Kind> clearAround(int piece, int most) {
        List<Cell> ancestry = new ArrayList<>();
        for (Cell cell = tenants.get(piece).cell; cell != null; cell = cell.parent) {
            ancestry.add(cell);
        }
        int[] joining = new int[ancestry.size() + 1];
        tenants.forEach(tenant -> joining[meeting(tenant.cell, ancestry)]++);
        int top = 0;
        for (int held = joining[0]; top + 1 < ancestry.size() && held + joining[top + 1] <= most; top++) {
            held += joining[top + 1];
        }
        int cleared = top;
        List<Kind> evicted = new ArrayList<>();
        tenants.removeIf(tenant -> meeting(tenant.cell, ancestry) <= cleared && evicted.add(tenant.piece.kind()));
        free.removeIf(cell -> meeting(cell, ancestry) <= cleared);
        free.add(ancestry.get(top).upTo(length - blank.margin()));
        return evicted;
    }

    /** How many steps up the ancestry the first cell is that contains this one. */
    @SuppressWarnings("ReferenceEquality")
    private static int meeting(Cell start, List<Cell> ancestry) {
        int deepest = ancestry.size() - 1;
        for (Cell cell = start; cell != null; cell = cell.parent) {
            // A cell that was shortened is a new object, but keeps its cut and its depth.
            if (cell.depth <= deepest && cell.cut == ancestry.get(deepest - cell.depth).cut) {
                return deepest - cell.depth;
            }
        }
        return ancestry.size();
    }

    /** Limits the length, and returns the kinds of the pieces that no longer fit. */
    List<Kind> shorten(double length) {
        this.length = length;
        double right = length - blank.margin();
        List<Kind> evicted = new ArrayList<>();
        for (int piece = tenants.size() - 1; piece >= 0; piece--) {
            if (tenants.get(piece).piece.right() > right * (1 + 1e-14)) {
                evicted.addAll(clearAround(piece, 1));
            }
        }
        free.replaceAll(cell -> cell.upTo(right));
        return evicted;
    }

    /** The cuts of the stock that the panel lies on, in the stock's own coordinates, each after those that make its piece. */
    List<Cut> cuts(Region used, double tolerance) {
        List<Cut> cuts = new ArrayList<>();
        // The real pieces, margins and all, by the cut that made each.
        IdentityHashMap<Line, Region> pieces = new IdentityHashMap<>();
        Set<Cell> divided = new HashSet<>();
        for (Tenant tenant : tenants) {
            List<Cell> unseen = new ArrayList<>();
            for (Cell cell = tenant.cell;
                    cell != null && cell.cut != null && !pieces.containsKey(cell.cut);
                    cell = cell.parent) {
                unseen.add(cell);
            }
            for (int at = unseen.size() - 1; at >= 0; at--) {
                Cell cell = unseen.get(at);
                Cell parent = Objects.requireNonNull(cell.parent);
                Line line = Objects.requireNonNull(cell.cut);
                Region whole = pieces.getOrDefault(parent.cut, used);
                boolean divides = whole.reach(line) > tolerance && whole.reach(line.flipped()) > tolerance;
                pieces.put(line, divides ? whole.nearSide(line) : whole);
                if (divides && divided.add(parent)) {
                    cuts.add(whole.cut(line, blank));
                }
            }
        }
        return cuts;
    }
}
