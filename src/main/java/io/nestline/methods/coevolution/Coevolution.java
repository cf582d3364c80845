package io.nestline.methods.coevolution;

import io.nestline.engine.plan.Piece;
import io.nestline.engine.plan.RandomSource;
import io.nestline.engine.type.Kind;
import io.nestline.geometry.Bounds;
import io.nestline.methods.Method;
import io.nestline.methods.Parameter;
import io.nestline.methods.Values;
import io.nestline.methods.placing.Draft;
import io.nestline.methods.placing.SheetLayout;
import io.nestline.methods.placing.Workshop;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * Horn's method, made to fill any stock. He selects once, on one small sheet. Here rounds follow each other on what
 * room is left, along the sheet and on to the next. A pass over the whole order is one evaluation.
 */
public final class Coevolution {
    private static final Parameter.Whole SPECIES = new Parameter.Whole("species", 6000, 10, 200_000);
    private static final Parameter.Whole GENERATIONS = new Parameter.Whole("generations", 100, 1, 1_000_000);

    public static final Method METHOD = new Method(
            "coevolution",
            List.of(SPECIES, GENERATIONS),
            true,
            (workshop, values) -> workshop.onEachThread(random -> new Coevolution(workshop, random).search(values)));

    /** Passes that come before the full ones, each a quarter of the next, so that a layout exists early. */
    private static final int SMALL_PASSES = 3;

    /** A window grows by the length that the copies left would take at this utilisation. */
    private static final double HOPED_FOR = 0.8;

    /** Beyond this many stock widths in one window, the species would be spread too thin. */
    private static final double MOST_GROWTH = 1.5;

    private final Workshop workshop;
    private final Round round;
    private final double largest;
    private int species;
    private int generations;

    private Coevolution(Workshop workshop, RandomSource random) {
        this.workshop = workshop;
        round = new Round(workshop, random);
        largest = workshop.types()
                .mapToDouble(kind -> 2 * kind.type().radius())
                .max()
                .orElseThrow();
    }

    private void search(Values values) {
        for (int small = SMALL_PASSES; !workshop.isOver(); small = Math.max(0, small - 1)) {
            species = Math.max(SPECIES.least(), values.of(SPECIES) >> (2 * small));
            generations = Math.max(1, values.of(GENERATIONS) >> (2 * small));
            pass();
        }
    }

    private void pass() {
        List<Kind> wanted = workshop.types().collect(Collectors.toCollection(ArrayList::new));
        Draft draft = workshop.emptyDraft();
        for (Optional<SheetLayout> next = nextSheet(draft, wanted); next.isPresent(); next = nextSheet(draft, wanted)) {
            draft = draft.with(draft.layouts().size(), next.get());
        }
        for (Kind left : wanted) {
            draft = draft.without(left);
        }
        if (!workshop.isOver()) {
            workshop.submit(draft);
        }
    }

    /** The cheapest sheet at hand that takes any of the copies, filled. */
    private Optional<SheetLayout> nextSheet(Draft draft, List<Kind> wanted) {
        for (SheetLayout fresh : draft.freshSheets()) {
            SheetLayout layout = fresh;
            boolean ranked = workshop.ranksByPriority();
            Map<Double, List<Kind>> ranks = wanted.stream()
                    .filter(kind -> round.fits(kind, fresh))
                    .collect(Collectors.groupingBy(
                            kind -> ranked ? -kind.part().priority() : 0,
                            TreeMap::new,
                            Collectors.toCollection(ArrayList::new)));
            for (List<Kind> rank : ranks.values()) {
                layout = filled(layout, rank);
            }
            if (layout.pieces().length > 0) {
                Arrays.stream(layout.pieces()).forEach(piece -> wanted.remove(piece.kind()));
                return Optional.of(layout);
            }
        }
        return Optional.empty();
    }

    private SheetLayout filled(SheetLayout start, List<Kind> wanted) {
        SheetLayout layout = start;
        Bounds walls = layout.walls();
        for (double end = walls.minX(); end < walls.maxX() && !wanted.isEmpty() && !workshop.isOver(); ) {
            double from = Math.max(walls.minX(), end - largest);
            double needed = wanted.stream().mapToDouble(Kind::area).sum()
                    / HOPED_FOR
                    / layout.blank().materialPerLength();
            end = Math.min(
                    walls.maxX(),
                    end + Math.max(0.1 * largest, Math.min(needed, MOST_GROWTH * Math.max(largest, walls.height()))));
            Bounds window = new Bounds(from, walls.minY(), end, walls.maxY());
            // What one round leaves free, the next may still fill.
            boolean roomy = true;
            while (roomy && !wanted.isEmpty()) {
                List<Piece> drawn = round.draw(layout, window, wanted, species);
                List<Piece> chosen = drawn.isEmpty() ? drawn : round.select(layout.blank(), drawn, wanted, generations);
                layout = layout.with(chosen.toArray(Piece[]::new));
                roomy = !chosen.isEmpty();
            }
        }
        return layout;
    }
}
