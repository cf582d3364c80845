package io.nestline.engine.slanted;

import io.nestline.engine.pattern.Demand;
import io.nestline.engine.pattern.FillPattern;
import io.nestline.engine.pattern.Pattern;
import io.nestline.engine.pattern.Prices;
import io.nestline.engine.pattern.Pricing;
import io.nestline.engine.plan.Budget;
import io.nestline.engine.plan.RandomSource;
import io.nestline.engine.type.Blank;
import io.nestline.engine.type.Kind;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;

/** Makes a sheet for a saw that cuts at any angle: it offers the panel copies drawn by their worth. For one thread. */
public final class SlantedPricing implements Pricing {
    /** Rounds of ruin and recreate without a gain. */
    private static final int PATIENCE = 15;

    /** Copies of this share of the sheet's area are offered beyond its free room, so that there is a choice. */
    private static final double CHOICE = 0.5;

    private final Demand demand;
    private final RandomSource random;
    private final PanelSearch search;

    /** The search can go on only from its own patterns. */
    private final Map<Pattern, Panel> panels = new WeakHashMap<>();

    public SlantedPricing(Demand demand, RandomSource random) {
        this.demand = demand;
        this.random = random;
        search = new PanelSearch(demand.catalogue(), random);
    }

    @Override
    public @Nullable Pattern best(
            Blank blank, @Nullable Pattern start, double[] itemPrices, int[] wanted, double effort, Budget budget) {
        Prices prices = new Prices(demand, itemPrices, wanted);
        boolean usable =
                start != null && start.blank().equals(blank) && start.counts().timesWithin(wanted) > 0;
        Panel known = usable ? panels.get(start) : null;
        Panel panel = known == null ? new Panel(blank, blank.length()) : known;
        double capacity = blank.usableArea(blank.length());
        double taken = panel.pieces().stream()
                .mapToDouble(piece -> piece.kind().area())
                .sum();
        int[] drawn = prices.drawAll(panel.pieces(), (1 + CHOICE) * capacity - taken, random);
        List<Kind> offered = new ArrayList<>();
        demand.catalogue().kinds().forEach(kind -> offered.addAll(Collections.nCopies(drawn[kind.index()], kind)));
        search.weighBy(prices::of);
        Panel filled = search.improve(
                        new PanelSearch.Attempt(List.of(panel), offered), (int) (PATIENCE * effort), budget)
                .panels()
                .get(0);
        if (filled.pieceCount() == 0) {
            return null;
        }
        Pattern pattern = new FillPattern(demand, filled.fill(demand.catalogue()));
        panels.put(pattern, filled);
        return pattern;
    }
}
