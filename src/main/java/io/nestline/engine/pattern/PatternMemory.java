package io.nestline.engine.pattern;

import io.nestline.engine.plan.Budget;
import io.nestline.engine.plan.Fill;
import io.nestline.engine.plan.FillCheck;
import io.nestline.engine.plan.Piece;
import io.nestline.engine.plan.Plan;
import io.nestline.engine.plan.RandomSource;
import io.nestline.engine.type.Blank;
import io.nestline.engine.type.Catalogue;
import io.nestline.engine.type.Kind;
import io.nestline.model.Cut;
import io.nestline.model.Order;
import io.nestline.model.Saw;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Keeps patterns in the type cache from order to order. They are known by their parts' geometry and the stock's, never
 * by names. What is recalled passes the exact test before it is used, so fingerprints are enough to find it by.
 */
public final class PatternMemory {
    private record Terms(int shape, int zones, double spacing, double margin, boolean guillotine, Saw saw) {}

    private record StoredPiece(long item, double degrees, boolean mirrored, double x, double y) {}

    private record StoredSheet(Terms terms, long contents, List<StoredPiece> pieces, List<Cut> cuts) {
        int bytes() {
            return 200 + 56 * (pieces.size() + cuts.size());
        }
    }

    private record StoredSheets(List<StoredSheet> sheets, List<Integer> repeats) {
        int bytes() {
            return sheets.stream().mapToInt(StoredSheet::bytes).sum();
        }
    }

    /** A pattern is filed under its largest part. */
    private record PatternKey(Terms terms, long item) {}

    private record PlanKey(Set<Terms> stock, long contents) {}

    /** More patterns suit more orders, but each takes cache, and an exact test when it is recalled. */
    private static final int MOST_UNDER_ONE_PART = 32;

    private static final int MOST_FROM_THE_POOL = 200;

    /** Checking a recalled plan takes time by its pieces, which a large one would not win back. */
    private static final int MOST_PIECES = 20_000;

    /** A pattern is still of use when this share of its pieces is in the new order. */
    private static final double LEAST_KNOWN = 0.85;

    private final Demand demand;
    private final Catalogue catalogue;
    private final long[] fingerprints;
    private final Map<Long, Kind> kinds = new HashMap<>();
    private final List<Terms> terms;

    public PatternMemory(Demand demand) {
        this.demand = demand;
        catalogue = demand.catalogue();
        fingerprints = new long[demand.items()];
        for (int item = 0; item < fingerprints.length; item++) {
            Kind kind = demand.kind(item);
            fingerprints[item] = mixed((long) Demand.Key.of(kind).hashCode() << Integer.SIZE
                    ^ Double.doubleToLongBits(kind.type().area()));
            kinds.putIfAbsent(fingerprints[item], kind);
        }
        Order order = catalogue.order();
        terms = order.stock().stream()
                .map(stock -> new Terms(
                        stock.shape().hashCode(),
                        stock.zones().hashCode(),
                        order.spacing(),
                        order.margin(),
                        order.guillotine(),
                        order.saw()))
                .toList();
    }

    private static long mixed(long bits) {
        return new RandomSource(bits).bits();
    }

    /** The plan that was given out for these same parts and quantities, as far as the stock at hand allows. */
    public List<Pattern> plan() {
        Remainder remainder = new Remainder(demand);
        StoredSheets stored = catalogue.session().recall(planKey(), StoredSheets.class);
        for (int at = 0; stored != null && at < stored.sheets.size(); at++) {
            int left = stored.repeats.get(at);
            for (Blank blank : cheapestFirst()) {
                if (left > 0
                        && remainder.atHand(blank) > 0
                        && terms.get(blank.index()).equals(stored.sheets.get(at).terms)) {
                    Pattern pattern = restored(stored.sheets.get(at), blank);
                    left -= pattern == null ? 0 : remainder.cut(pattern, left);
                }
            }
        }
        return remainder.settled();
    }

    /** The patterns of earlier orders that suit this one's parts and stock. */
    public List<Pattern> patterns(Budget budget) {
        List<Pattern> found = new ArrayList<>();
        for (Blank blank : new Remainder(demand).sheetsAtHand()) {
            for (int item = 0; item < fingerprints.length && !budget.isSpent(); item++) {
                StoredSheets stored = catalogue
                        .session()
                        .recall(new PatternKey(terms.get(blank.index()), fingerprints[item]), StoredSheets.class);
                for (StoredSheet sheet : stored == null ? List.<StoredSheet>of() : stored.sheets) {
                    Pattern pattern = restored(sheet, blank);
                    if (pattern != null) {
                        found.add(pattern);
                    }
                }
            }
        }
        return found;
    }

    /** Keeps a plan that has no fillers, and the patterns of the pool that were last in use. */
    public void keep(Plan plan, PatternPool pool) {
        List<Fill> layouts = plan.fills().stream().distinct().toList();
        if (layouts.isEmpty()
                || layouts.stream().mapToInt(fill -> fill.pieces().size()).sum() > MOST_PIECES) {
            return;
        }
        StoredSheets whole = new StoredSheets(
                layouts.stream().map(this::stored).toList(),
                layouts.stream().map(plan::repeats).toList());
        catalogue.session().keep(planKey(), whole, whole.bytes());
        List<Pattern> pooled = pool.patterns();
        for (Pattern pattern : pooled.subList(Math.max(0, pooled.size() - MOST_FROM_THE_POOL), pooled.size())) {
            file(pattern.fill());
        }
        layouts.stream().filter(fill -> !fill.blank().stock().isRoll()).forEach(this::file);
    }

    private void file(Fill fill) {
        StoredSheet sheet = stored(fill);
        Piece largest = Collections.max(
                fill.pieces(), Comparator.comparingDouble(piece -> piece.kind().area()));
        PatternKey key = new PatternKey(sheet.terms, fingerprints[demand.item(largest.kind())]);
        StoredSheets known = catalogue.session().recall(key, StoredSheets.class);
        Stream<StoredSheet> others = known == null ? Stream.empty() : known.sheets.stream();
        StoredSheets latest = new StoredSheets(
                Stream.concat(Stream.of(sheet), others.filter(other -> other.contents != sheet.contents))
                        .limit(MOST_UNDER_ONE_PART)
                        .toList(),
                List.of());
        catalogue.session().keep(key, latest, latest.bytes());
    }

    private PlanKey planKey() {
        int[] quantities = demand.quantities();
        long contents = 0;
        for (int item = 0; item < quantities.length; item++) {
            contents += quantities[item] * fingerprints[item];
        }
        return new PlanKey(Set.copyOf(terms), contents);
    }

    private List<Blank> cheapestFirst() {
        return catalogue.blanks().stream()
                .sorted(Comparator.comparingDouble(Blank::costPerArea))
                .toList();
    }

    private StoredSheet stored(Fill fill) {
        List<StoredPiece> pieces = fill.pieces().stream()
                .map(piece -> new StoredPiece(
                        fingerprints[demand.item(piece.kind())],
                        piece.orientation().degrees(),
                        piece.orientation().mirrored(),
                        piece.x(),
                        piece.y()))
                .toList();
        long contents = pieces.stream().mapToLong(StoredPiece::item).sum();
        return new StoredSheet(terms.get(fill.blank().index()), contents, pieces, fill.cuts());
    }

    private @Nullable Pattern restored(StoredSheet sheet, Blank blank) {
        List<Piece> pieces = new ArrayList<>();
        for (StoredPiece stored : sheet.pieces) {
            Kind kind = kinds.get(stored.item);
            if (kind != null) {
                kind.orientation(stored.degrees, stored.mirrored)
                        .ifPresent(turn -> pieces.add(new Piece(kind, turn, stored.x, stored.y)));
            }
        }
        Fill fill = Fill.tight(blank, pieces).withCuts(sheet.cuts);
        // A roll's cuts end at its length, which changes with the parts that are left out.
        double needed = blank.stock().isRoll() ? 1 : LEAST_KNOWN;
        boolean usable = pieces.size() >= needed * sheet.pieces.size() && new FillCheck(catalogue).passes(fill);
        return usable ? new FillPattern(demand, fill) : null;
    }
}
