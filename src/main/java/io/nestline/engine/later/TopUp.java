package io.nestline.engine.later;

import io.nestline.engine.overlap.Searchers;
import io.nestline.engine.plan.Assignment;
import io.nestline.engine.plan.Budget;
import io.nestline.engine.plan.Fill;
import io.nestline.engine.plan.Piece;
import io.nestline.engine.type.Blank;
import io.nestline.engine.type.Catalogue;
import io.nestline.engine.type.Kind;
import io.nestline.model.Layout;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Fills layouts with an order's later parts, from the largest down, and then with the fillers of those that are due. */
public final class TopUp {
    /**
     * @param leastWorth of the kinds that may come in, as a share of a sheet
     * @param gain that a trade typically tries for. More succeeds less often
     * @param share of the time that is left. What a size gets, the smaller ones lack
     */
    private record Size(double leastWorth, double gain, double share) {}

    /** A sheet's large pieces are chosen while it has few others, as attempts are then quick. Set on sheet-metal parts. */
    private static final List<Size> SIZES = List.of(
            new Size(0.06, 0.04, 0.35), new Size(0.02, 0.02, 0.45), new Size(0.006, 0.008, 0.6), new Size(0, 0.004, 1));

    /** For the fillers of due parts, if there are any. They rank below later parts, which somebody has ordered. */
    private static final double FILLER_SHARE = 0.1;

    private static final Comparator<Fill> EMPTIEST_FIRST =
            Comparator.comparingDouble(fill -> fill.partArea() / fill.blank().usableArea(fill.length()));

    private final Assignment assignment;
    private final List<Layout> layouts;
    private final Catalogue catalogue;
    private final Worth worth;
    private final List<Fill> start;
    private final OpenSheets sheets;
    private final Searchers searchers;

    /** Each of the valid {@code layouts} may be filled up to its x in {@code ends}. The order has all their parts and stock. */
    public TopUp(Assignment assignment, List<Layout> layouts, double[] ends) {
        this.assignment = assignment;
        this.layouts = layouts;
        catalogue = new Catalogue(assignment.order(), assignment.types());
        double sheetArea = layouts.stream().mapToDouble(Layout::stockArea).max().orElseThrow();
        worth = new Worth(catalogue, assignment.shop().laterParts(), sheetArea);
        Map<String, Kind> kinds = new HashMap<>();
        catalogue.kinds().forEach(kind -> kinds.put(kind.part().id(), kind));
        start = IntStream.range(0, ends.length)
                .mapToObj(at -> fill(layouts.get(at), ends[at], kinds))
                .toList();
        int[] copies = catalogue.kinds().stream()
                .mapToInt(kind -> kind.part().quantity() + kind.part().fillerQuantity())
                .toArray();
        sheets = new OpenSheets(start, layouts.stream().mapToInt(Layout::repeat).toArray(), copies, worth);
        Searchers tabled = new Searchers(catalogue, assignment.threads(), assignment.seed());
        // Back at their listed angles, the pieces of a full sheet would no longer fit.
        searchers = start.stream().allMatch(Fill::isListed) ? tabled : tabled.turningInMoves();
    }

    /** A layout that the search cannot express has no room, and so stays as it is. */
    private Fill fill(Layout layout, double end, Map<String, Kind> kinds) {
        Blank blank = catalogue.blanks().stream()
                .filter(own -> own.stock().id().equals(layout.stock().id()))
                .findFirst()
                .orElseThrow();
        List<Piece> pieces = layout.placements().stream()
                .flatMap(placed ->
                        Piece.at(Objects.requireNonNull(kinds.get(placed.part().id())), placed.pose(), blank).stream())
                .toList();
        return new Fill(blank, pieces.size() == layout.placements().size() ? end - blank.originX() : 0, pieces);
    }

    /**
     * The filled layouts, in their order.
     *
     * @param scarce whether the parts are too few for the sheets, so that some had better be full than all half full
     */
    public List<Layout> run(boolean scarce, Consumer<List<Layout>> onImprovement) {
        Comparator<Fill> preference = scarce ? EMPTIEST_FIRST.reversed() : EMPTIEST_FIRST;
        List<Kind> fillers = catalogue.kindsByRank().stream()
                .filter(kind -> !worth.isLater(kind) && kind.part().fillerQuantity() > 0)
                .toList();
        Budget budget = assignment.budget().portion(fillers.isEmpty() ? 1 : 1 - FILLER_SHARE);
        double added = Double.POSITIVE_INFINITY;
        for (Size size : SIZES) {
            List<Kind> fresh = later(size.leastWorth, added);
            List<Kind> all = later(size.leastWorth, Double.POSITIVE_INFINITY);
            searchers.run(budget.portion(size.share), (searcher, share) -> {
                Fitting fitting = new Fitting(searcher, worth);
                new Adding(sheets, worth, fitting, preference).add(fresh, share);
                new Trading(sheets, worth, fitting, searcher.random()).trade(all, size.gain, share);
            });
            added = size.leastWorth;
            onImprovement.accept(layouts());
        }
        Fitting fitting = new Fitting(searchers.first(), worth);
        fillers.forEach(kind -> new Adding(sheets, worth, fitting, preference).add(List.of(kind), assignment.budget()));
        return layouts();
    }

    /** The dearest first. */
    private List<Kind> later(double leastWorth, double tooMuch) {
        return catalogue.kindsByRank().stream()
                .filter(kind -> worth.isLater(kind) && worth.of(kind) >= leastWorth && worth.of(kind) < tooMuch)
                .sorted(Comparator.comparingDouble(kind -> -worth.of(kind)))
                .toList();
    }

    private List<Layout> layouts() {
        List<Layout> filled = new ArrayList<>(layouts);
        for (int at = 0; at < filled.size(); at++) {
            Fill fill = sheets.fills().get(at);
            Layout own = layouts.get(at);
            if (!fill.equals(start.get(at))) {
                // The search overlooks a hair at the end, which on a roll would be paid for.
                double used = Math.min(
                        fill.tight().usedLength(), fill.length() + fill.blank().originX());
                filled.set(
                        at,
                        new Layout(
                                own.stock(),
                                own.repeat(),
                                used,
                                fill.pieces().stream().map(fill::placement).toList()));
            }
        }
        return filled;
    }
}
