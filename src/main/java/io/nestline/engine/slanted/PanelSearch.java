package io.nestline.engine.slanted;

import io.nestline.engine.plan.Budget;
import io.nestline.engine.plan.FillCheck;
import io.nestline.engine.plan.RandomSource;
import io.nestline.engine.type.Catalogue;
import io.nestline.engine.type.Kind;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;

/** Puts parts on panels: greedily, or by taking some off and putting them back better. For one thread. */
final class PanelSearch {
    /** Panels, and the copies that they still lack. */
    record Attempt(List<Panel> panels, List<Kind> missing) {}

    private record Vacancy(Panel panel, Cell cell) {}

    /** A part is tried in the smallest few cells that take it. */
    private static final int CELLS_COMPARED = 3;

    /** Of the places, those passed over at random, so that the same parts do not go back the same way. */
    private static final double BLINK_SHARE = 0.05;

    /** Parts taken out in a usual round. More change more, and seldom fit again. */
    private static final int MOST_RUINED = 8;

    /** Rounds that late acceptance looks back. Longer escapes more dead ends, and settles later. */
    private static final int HISTORY = 50;

    private final Catalogue catalogue;
    private final RandomSource random;
    private final Fitter fitter;
    private final FillCheck check;
    private final double leastArea;

    /** By the index of the kind: at first its area, with each step of priority many times the one below. */
    private final double[] weights;

    PanelSearch(Catalogue catalogue, RandomSource random) {
        this.catalogue = catalogue;
        this.random = random;
        check = new FillCheck(catalogue);
        fitter = new Fitter(catalogue, random);
        leastArea = 0.999
                * catalogue.kindsByRank().stream().mapToDouble(Kind::area).min().orElse(0);
        double[] priorities = catalogue.kindsByRank().stream()
                .mapToDouble(kind -> kind.part().priority())
                .distinct()
                .sorted()
                .toArray();
        double step = Math.pow(1e12, 1.0 / Math.max(3, priorities.length));
        weights = catalogue.kinds().stream()
                .mapToDouble(kind -> kind.area()
                        * Math.pow(
                                step,
                                Arrays.binarySearch(priorities, kind.part().priority())))
                .toArray();
    }

    /** The panel with as many of the wanted copies added as fit, by rank: the best of a few ways to turn them. */
    Panel filled(Panel start, int[] wanted, Budget budget) {
        Panel best = start;
        double most = 0;
        for (int turn = Fitter.BEST_TILING; turn < 2; turn++) {
            fitter.favour(turn);
            Panel panel = start.copy();
            List<Kind> added = new ArrayList<>();
            for (Kind kind : catalogue.kindsByRank()) {
                int left = wanted[kind.index()];
                while (left-- > 0 && !budget.isSpent() && insert(kind, List.of(panel), 0)) {
                    added.add(kind);
                }
            }
            if (weight(added) > most) {
                most = weight(added);
                best = panel;
            }
        }
        return best;
    }

    /** The attempt that lacks least, after {@code patience} rounds that gained nothing. Late acceptance lets it wander. */
    Attempt improve(Attempt start, int patience, Budget budget) {
        Attempt current = recreate(start.panels.stream().map(Panel::copy).toList(), new ArrayList<>(start.missing));
        Attempt best = current;
        double[] history = new double[HISTORY];
        Arrays.fill(history, penalty(current));
        for (int idle = 0, round = 0; idle < patience && !best.missing.isEmpty(); idle++, round++) {
            if (budget.spend(fitter.takeEvaluations() + 1) >= 1) {
                break;
            }
            Attempt next = ruinAndRecreate(current);
            if (penalty(next) <= Math.max(history[round % HISTORY], penalty(current))) {
                current = next;
            }
            history[round % HISTORY] = penalty(current);
            if (weight(next.missing) < weight(best.missing) * (1 - 1e-9)) {
                best = next;
                idle = 0;
            }
        }
        return best;
    }

    private Attempt ruinAndRecreate(Attempt attempt) {
        List<Panel> panels = attempt.panels.stream().map(Panel::copy).toList();
        List<Kind> missing = new ArrayList<>(attempt.missing);
        for (int ruins = 1 + random.below(3); ruins > 0 && !panels.isEmpty(); ruins--) {
            Panel panel = panels.get(random.below(panels.size()));
            if (panel.pieceCount() > 0) {
                int most = random.share() < 0.02 ? 4 * MOST_RUINED : 1 + random.below(MOST_RUINED);
                missing.addAll(panel.clearAround(random.below(panel.pieceCount()), most));
            }
        }
        return recreate(panels, missing);
    }

    private Attempt recreate(List<Panel> panels, List<Kind> wanted) {
        fitter.favour(
                random.share() < 0.6 ? Fitter.ANY_TURN : random.share() < 0.4 ? Fitter.BEST_TILING : random.below(4));
        double[] luck = new double[catalogue.kinds().size()];
        // Now and then size hardly counts, or one large part would always shut out several small ones.
        double mostLuck = random.share() < 0.15 ? 50 : 2;
        wanted.forEach(kind -> luck[kind.index()] = Math.pow(mostLuck, random.share()));
        wanted.sort(Comparator.comparingDouble((Kind kind) -> -kind.part().priority())
                .thenComparingDouble(kind -> -kind.area() * luck[kind.index()]));
        List<Kind> missing = new ArrayList<>();
        Set<Kind> failed = new HashSet<>();
        for (Kind kind : wanted) {
            if (failed.contains(kind) || !insert(kind, panels, BLINK_SHARE)) {
                failed.add(kind);
                missing.add(kind);
            }
        }
        return new Attempt(panels, missing);
    }

    private boolean insert(Kind kind, List<Panel> panels, double blinkShare) {
        List<Vacancy> vacancies = new ArrayList<>();
        for (Panel panel : panels) {
            for (Cell cell : panel.freeCells()) {
                if (cell.room.area() >= kind.area() * (1 - 1e-6)) {
                    vacancies.add(new Vacancy(panel, cell));
                }
            }
        }
        vacancies.sort(Comparator.comparingDouble(vacancy -> vacancy.cell.room.area()));
        Vacancy chosen = null;
        Fitter.Fit best = null;
        for (int at = 0, compared = 0; at < vacancies.size() && compared < CELLS_COMPARED; at++) {
            Vacancy vacancy = vacancies.get(at);
            Fitter.Fit fit =
                    fitter.fit(kind, vacancy.cell, piece -> check.clearsObstacles(piece, vacancy.panel.blank()));
            compared += fit == null ? 0 : 1;
            if (fit != null && (best == null || fit.loss() < best.loss() || random.share() < blinkShare)) {
                best = fit;
                chosen = vacancy;
            }
        }
        if (chosen == null || best == null) {
            return false;
        }
        chosen.panel.place(chosen.cell, best, leastArea);
        return true;
    }

    /** From now on, leaving a copy out weighs this much. */
    void weighBy(ToDoubleFunction<Kind> prices) {
        List<Kind> ordered = catalogue.kindsByRank().stream()
                .filter(kind -> kind.part().quantity() > 0)
                .toList();
        // In the units of an area, as the worth of free space is set against it.
        double scale = catalogue.kindsByRank().stream().mapToDouble(Kind::area).sum()
                / ordered.stream().mapToDouble(prices).sum();
        ordered.forEach(kind -> weights[kind.index()] = scale * prices.applyAsDouble(kind));
    }

    private double weight(List<Kind> copies) {
        double weight = 0;
        for (Kind kind : copies) {
            weight += weights[kind.index()];
        }
        return weight;
    }

    /** Of attempts that lack about the same, the one whose free space is in larger pieces is nearer to its goal. */
    private double penalty(Attempt attempt) {
        double worth = 0;
        for (Panel panel : attempt.panels) {
            for (Cell cell : panel.freeCells()) {
                worth += cell.room.worth();
            }
        }
        return weight(attempt.missing) - 0.5 * Math.pow(worth, 2.0 / 3);
    }
}
