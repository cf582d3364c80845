package io.nestline.engine.rewrite;

import io.nestline.engine.later.TopUp;
import io.nestline.engine.plan.Assignment;
import io.nestline.engine.plan.Budget;
import io.nestline.model.Layout;
import io.nestline.model.Nesting;
import io.nestline.model.Order;
import io.nestline.model.Part;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Fills the sheets of a nesting with later parts. Every sheet keeps the due copies that it has. */
final class LaterFilling {
    /** So many sheets at the end are filled one by one. Before them repeats stay whole, which takes fewer parts and programs. */
    private static final int MOST_SINGLE_SHEETS = 16;

    /** What sheets are filled to where there is a choice of parts. It tells whether the parts are too few for them. */
    private static final double USUAL_FILL = 0.82;

    /** Of too few later parts, so many are planned for. More leaves no choice among them, and less a longer remnant. */
    private static final double PLANNED_SHARE = 0.8;

    /** Of the last sheet. A shorter end is of more use as play for the parts than as a remnant. */
    private static final double LEAST_END = 0.15;

    /** A sheet below this is packed once more, for the sake of its remnants. Fuller ones leave hardly any. */
    private static final double LOOSE = 0.72;

    /** For that, where the parts are too few and where they are not. It is taken from the filling. */
    private static final double SCARCE_PACKING_SHARE = 0.35;

    private static final double PACKING_SHARE = 0.03;

    /** Of a saw's sheet. Smaller parts come second, since they will fit a later sheet as well. More is nearer to plain yield. */
    private static final double SMALL_SHARE = 0.01;

    private final Assignment assignment;
    private final Function<Assignment, Nesting> search;
    private final Order order;
    private final Nesting start;

    LaterFilling(Assignment assignment, Function<Assignment, Nesting> search, Nesting start) {
        this.assignment = assignment;
        this.search = search;
        this.start = start;
        order = assignment.order();
    }

    Nesting nest() {
        List<Layout> sheets = sheets();
        return report(order.guillotine() ? sawn(sheets) : packed(sheets, toppedUp(sheets)));
    }

    private List<Layout> sheets() {
        List<Layout> sheets = new ArrayList<>();
        int toPass = start.sheets() - MOST_SINGLE_SHEETS;
        for (Layout layout : start.layouts()) {
            int together = Math.max(0, Math.min(toPass, layout.repeat()));
            toPass -= together;
            if (together > 0) {
                sheets.add(repeated(layout, together));
            }
            sheets.addAll(Collections.nCopies(layout.repeat() - together, repeated(layout, 1)));
        }
        return sheets;
    }

    private List<Layout> toppedUp(List<Layout> sheets) {
        double[] ends = sheets.stream()
                .mapToDouble(sheet -> sheet.stock().isRoll()
                        ? sheet.usedLength()
                        : sheet.stock().shape().bounds().maxX())
                .toArray();
        double later = order.parts().stream()
                .filter(this::isLater)
                .mapToDouble(part -> part.fillerQuantity() * part.shape().area())
                .sum();
        double spare = start.stockArea() - (order.partArea() + PLANNED_SHARE * later) / USUAL_FILL;
        Layout last = sheets.get(sheets.size() - 1);
        if (spare > LEAST_END * last.stockArea()) {
            double length = last.stock().shape().extentX() * spare / last.stockArea();
            ends[ends.length - 1] = Math.max(last.usedLength(), ends[ends.length - 1] - length);
        }
        Budget budget = assignment.budget().portion(1 - (spare > 0 ? SCARCE_PACKING_SHARE : PACKING_SHARE));
        return new TopUp(assignment.withBudget(budget), sheets, ends).run(spare > 0, this::report);
    }

    /** The search for one sheet also closes up common lines, for which it needs no time. */
    private List<Layout> packed(List<Layout> before, List<Layout> filled) {
        List<Layout> sheets = new ArrayList<>(filled);
        long loose = sheets.stream().filter(this::isLoose).count();
        for (int at = sheets.size() - 1; at >= 0; at--) {
            Layout sheet = sheets.get(at);
            if (isLoose(sheet) && !assignment.budget().isSpent()) {
                sheets.set(at, searched(sheet, List.of(), assignment.budget().portion(1.0 / loose--)));
            } else if (order.commonLines().kerf(sheet.material()).isPresent() && !sheet.equals(before.get(at))) {
                sheets.set(at, searched(sheet, List.of(), evaluations -> 1));
            }
        }
        return sheets;
    }

    private boolean isLoose(Layout sheet) {
        return sheet.utilization() < LOOSE && !sheet.stock().isRoll();
    }

    /** A saw's cuts come only from its own searches, so those get one sheet after another. The last has the most room. */
    private List<Layout> sawn(List<Layout> due) {
        List<Layout> sheets = new ArrayList<>(due);
        for (int at = sheets.size() - 1; at >= 0 && !assignment.budget().isSpent(); at--) {
            double room = sheets.subList(0, at + 1).stream()
                    .mapToDouble(LaterFilling::room)
                    .sum();
            Layout sheet = sheets.get(at);
            List<Part> sought = open(sheet, sheets).stream()
                    .filter(this::isLater)
                    .map(part -> part.withQuantity(part.fillerQuantity())
                            .withFillerQuantity(0)
                            .withPriority(part.shape().area() < SMALL_SHARE * sheet.stockArea() ? -1 : 0))
                    .toList();
            sheets.set(at, searched(sheet, sought, assignment.budget().portion(room > 0 ? room(sheet) / room : 1)));
            // That search starts afresh, and may not get a full sheet's due copies in again. Fillers need no search.
            List<Part> fillers = open(sheets.get(at), sheets);
            if (!fillers.isEmpty()) {
                sheets.set(at, searched(sheets.get(at), fillers, evaluations -> 1));
            }
            report(sheets);
        }
        return sheets;
    }

    private static double room(Layout sheet) {
        return Math.max(0, sheet.stockArea() - sheet.partArea());
    }

    /** The optional copies that are on none of the sheets, as fillers for the room that this one has. */
    private List<Part> open(Layout sheet, List<Layout> sheets) {
        Map<String, Integer> placed = new HashMap<>();
        sheets.forEach(other -> OneSheet.copies(other)
                .forEach((id, copies) -> placed.merge(id, copies * other.repeat(), Integer::sum)));
        List<Part> offered = new ArrayList<>();
        for (Part part : order.parts()) {
            int open = part.fillerQuantity() - Math.max(0, placed.getOrDefault(part.id(), 0) - part.quantity());
            int copies = Math.min(
                    open / sheet.repeat(), (int) (room(sheet) / part.shape().area()));
            if (copies > 0) {
                offered.add(part.withQuantity(0).withFillerQuantity(copies).withPriority(isLater(part) ? 0 : -1));
            }
        }
        return offered;
    }

    private Layout searched(Layout sheet, List<Part> offered, Budget budget) {
        OneSheet one = new OneSheet(order, sheet);
        // A sheet with a choice of parts is to be filled, and has no remnant to choose a side for.
        boolean choosesSide = assignment.shop().choosesSide() && offered.isEmpty();
        return one.restored(search.apply(assignment
                .withShop(assignment.shop().withChoosesSide(choosesSide))
                .aside(one.order(offered), budget)));
    }

    private boolean isLater(Part part) {
        return assignment.shop().laterParts().contains(part.id());
    }

    /** Sheets that are still alike are one layout again. */
    private Nesting report(List<Layout> sheets) {
        Map<Layout, Integer> repeats = new LinkedHashMap<>();
        sheets.forEach(sheet -> repeats.merge(repeated(sheet, 1), sheet.repeat(), Integer::sum));
        Nesting nesting = new Nesting(
                repeats.entrySet().stream()
                        .map(entry -> repeated(entry.getKey(), entry.getValue()))
                        .toList(),
                start.unplaced());
        assignment.onImprovement().accept(nesting);
        return nesting;
    }

    private static Layout repeated(Layout layout, int repeat) {
        return new Layout(layout.stock(), repeat, layout.usedLength(), layout.placements(), layout.cuts());
    }
}
