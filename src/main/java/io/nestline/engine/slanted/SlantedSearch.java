package io.nestline.engine.slanted;

import io.nestline.engine.construction.SheetSequence;
import io.nestline.engine.overlap.Searcher;
import io.nestline.engine.plan.Budget;
import io.nestline.engine.plan.Fill;
import io.nestline.engine.plan.Incumbent;
import io.nestline.engine.plan.Plan;
import io.nestline.engine.plan.Window;
import io.nestline.engine.planning.Phase;
import io.nestline.engine.planning.Planning;
import io.nestline.engine.shortening.Restocker;
import io.nestline.engine.slanted.PanelSearch.Attempt;
import io.nestline.engine.type.Blank;
import io.nestline.engine.type.Catalogue;
import io.nestline.engine.type.Kind;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.WeakHashMap;

/**
 * Searches a guillotine order with cuts at any angle, on any stock. Each step sets a goal a little beyond its own best
 * plan, as it can go on only from sheets whose cuts it knows.
 */
public final class SlantedSearch implements Phase {
    /** Of the length in play. A step that fails takes a smaller slice next, down to the least, and then begins again. */
    private static final double FIRST_CUT = 0.03;

    private static final double LEAST_CUT = 0.001;

    /** Rounds without a gain in one step. They grow with each failure, so easy gains come quickly and hard ones at all. */
    private static final int FIRST_PATIENCE = 60;

    private static final int MOST_PATIENCE = 3000;

    /** Left-over copies in one step. Each round tries them all, so more make it slow. */
    private static final int MOST_MISSING = 200;

    /** What does not fit a roll this many times longer than its area needs never will. */
    private static final double MOST_STRETCH = 20;

    private final Planning planning;
    private final Catalogue catalogue;

    /** The cells behind each fill of a plan. */
    private final Map<Fill, Panel> panels = Collections.synchronizedMap(new WeakHashMap<>());

    public SlantedSearch(Planning planning) {
        this.planning = planning;
        catalogue = planning.catalogue;
    }

    @Override
    public boolean applies() {
        return planning.isSawn() && !planning.boxesSuffice;
    }

    @Override
    public void run(Budget budget) {
        PanelSearch panelSearch =
                new PanelSearch(catalogue, planning.searchers.first().random());
        Plan first = sheets(panelSearch, budget).complete(List.of());
        planning.offer(first);
        Incumbent incumbent = new Incumbent(first, planning::offer);
        planning.searchers.run(budget, (searcher, share) -> search(searcher, incumbent, share));
    }

    private SheetSequence sheets(PanelSearch panelSearch, Budget budget) {
        return new SheetSequence(catalogue, (blank, wanted) -> filled(panelSearch, blank, wanted, budget));
    }

    /** Parts spread over all the length that they are given, so they get a little more each time until all fit. */
    private Fill filled(PanelSearch panelSearch, Blank blank, int[] wanted, Budget budget) {
        double area = 0;
        double longest = 0;
        int copies = 0;
        for (Kind kind : catalogue.kindsByRank()) {
            copies += wanted[kind.index()];
            area += wanted[kind.index()] * Math.pow(kind.type().size() + catalogue.spacing(), 2);
            longest =
                    Math.max(longest, wanted[kind.index()] > 0 ? 2 * kind.type().radius() : 0);
        }
        double least = Math.max(1.03 * area / blank.height(), longest) + 2 * blank.margin();
        double most = blank.stock().isRoll() ? Math.min(blank.length(), MOST_STRETCH * least) : blank.length();
        for (double length = least, growth = 1.08; ; length *= growth, growth *= 1.05) {
            Panel panel = panelSearch.filled(new Panel(blank, Math.min(length, most)), wanted, budget);
            if (panel.pieceCount() == copies || length >= most || budget.isSpent()) {
                return register(panel);
            }
        }
    }

    private void search(Searcher searcher, Incumbent incumbent, Budget budget) {
        PanelSearch panelSearch = new PanelSearch(catalogue, searcher.random());
        SheetSequence sheets = sheets(panelSearch, budget);
        double cut = FIRST_CUT;
        int patience = FIRST_PATIENCE;
        while (budget.spend(1) < 1) {
            Plan best = incumbent.best();
            Window window = Window.around(best, searcher.random());
            List<Kind> unplaced = unplaced(best);
            // With parts left over, placing them comes first; now and then the last sheet is shortened all the same.
            boolean growing = !unplaced.isEmpty()
                    && (best.fills().isEmpty() || searcher.random().share() < 0.85);
            Attempt goal = growing
                    ? grown(window, best, unplaced, searcher)
                    : cheaper(window, best, searcher)
                            .orElse(shorter(
                                    window, cut * (0.3 + searcher.random().share())));
            Attempt reached = panelSearch.improve(goal, patience, budget);
            if (growing || reached.missing().isEmpty()) {
                searcher.submit(
                        window.with(
                                reached.panels().stream().map(this::register).toList()),
                        incumbent);
            }
            if (incumbent.best().isTighterThan(best)) {
                sheets.repeatingTheBest(incumbent.best()).ifPresent(plan -> searcher.submit(plan, incumbent));
            } else {
                cut = cut < LEAST_CUT ? FIRST_CUT / 2 : 0.7 * cut;
                patience = Math.min(MOST_PATIENCE, patience * 5 / 4);
            }
        }
    }

    private List<Kind> unplaced(Plan plan) {
        int[] missing = plan.missing(catalogue.quantities());
        List<Kind> unplaced = new ArrayList<>();
        for (Kind kind : catalogue.kindsByRank()) {
            unplaced.addAll(Collections.nCopies(Math.max(0, Math.min(missing[kind.index()], MOST_MISSING / 4)), kind));
        }
        return unplaced.subList(0, Math.min(unplaced.size(), MOST_MISSING));
    }

    private Attempt grown(Window window, Plan plan, List<Kind> unplaced, Searcher searcher) {
        List<Panel> open = panelsOf(window);
        plan.spareSheet(catalogue.blanks(), searcher.random())
                .ifPresent(spare -> open.add(new Panel(spare.blank(), spare.length())));
        return new Attempt(open, unplaced);
    }

    private Attempt shorter(Window window, double cut) {
        List<Panel> open = panelsOf(window);
        Fill last = window.inside().get(open.size() - 1);
        Panel shortened = panel(last).copy();
        List<Kind> evicted = shortened.shorten(last.length() - cut * Window.reach(window.inside()));
        open.set(open.size() - 1, shortened);
        return new Attempt(open, evicted);
    }

    /** Sheets that the proposal leaves as they were keep their cuts; the others start empty. */
    private Optional<Attempt> cheaper(Window window, Plan plan, Searcher searcher) {
        if (catalogue.blanks().size() == 1 || searcher.random().share() > 0.4) {
            return Optional.empty();
        }
        return Restocker.cheaper(window, plan, searcher).map(proposal -> {
            List<Fill> old = new ArrayList<>(window.inside());
            List<Panel> open = new ArrayList<>();
            for (Fill fill : proposal) {
                Optional<Fill> same = old.stream()
                        .filter(before -> before.blank().equals(fill.blank())
                                && panel(before).length() <= fill.length())
                        .findFirst();
                same.ifPresent(old::remove);
                open.add(same.map(this::panel).orElseGet(() -> new Panel(fill.blank(), fill.length())));
            }
            List<Kind> evicted = new ArrayList<>();
            old.forEach(fill -> fill.pieces().forEach(piece -> evicted.add(piece.kind())));
            return new Attempt(open, evicted);
        });
    }

    private Fill register(Panel panel) {
        Fill fill = panel.fill(catalogue);
        panels.put(fill, panel);
        return fill;
    }

    private List<Panel> panelsOf(Window window) {
        return new ArrayList<>(window.inside().stream().map(this::panel).toList());
    }

    private Panel panel(Fill fill) {
        return Objects.requireNonNull(panels.get(fill));
    }
}
