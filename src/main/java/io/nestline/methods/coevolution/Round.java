package io.nestline.methods.coevolution;

import io.nestline.engine.plan.Piece;
import io.nestline.engine.plan.RandomSource;
import io.nestline.engine.type.Blank;
import io.nestline.engine.type.Kind;
import io.nestline.engine.type.Orientation;
import io.nestline.geometry.Bounds;
import io.nestline.methods.placing.Collisions;
import io.nestline.methods.placing.SheetLayout;
import io.nestline.methods.placing.Workshop;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** One run of Horn's method on a stretch of a sheet: placements are drawn at random, and selection picks among them. */
final class Round {
    /** Drawing ends after this many tries for each species wanted, as a full sheet has no places left. */
    private static final int TRIES = 30;

    /** Of the generations, the share that runs between two culls. */
    private static final double RECOVERY = 0.05;

    /** A draw that misses being feasible by under this share of its size is pushed into contact, which chance never hits. */
    private static final double PUSH = 0.1;

    private static final int GENERATIONS_PER_TEST = 10;

    private final Workshop workshop;
    private final Collisions collisions;
    private final RandomSource random;

    Round(Workshop workshop, RandomSource random) {
        this.workshop = workshop;
        this.random = random;
        collisions = workshop.collisions();
    }

    boolean fits(Kind kind, SheetLayout fresh) {
        return collisions.beyond(fresh, kind) != null;
    }

    /** Up to {@code count} feasible placements within the window, of copies drawn from {@code wanted}. */
    List<Piece> draw(SheetLayout layout, Bounds window, List<Kind> wanted, int count) {
        collisions.focus(layout, window);
        Set<Piece> drawn = new LinkedHashSet<>();
        for (long tries = (long) TRIES * count; tries > 0 && drawn.size() < count; tries--) {
            Kind kind = wanted.get(random.below(wanted.size()));
            Orientation orientation = kind.orientations()[random.below(kind.orientations().length)];
            if (tries % 256 == 0 && workshop.isOver()) {
                break;
            }
            if (collisions.fits(orientation, window)) {
                double x = window.minX()
                        - orientation.minX()
                        + random.share() * Math.max(0, window.width() - orientation.width());
                double y = window.minY()
                        - orientation.minY()
                        + random.share() * Math.max(0, window.height() - orientation.height());
                Piece piece = collisions.pushedFree(kind, orientation, x, y, PUSH * orientation.size());
                if (piece != null) {
                    drawn.add(piece);
                }
            }
        }
        return List.copyOf(drawn);
    }

    /** Placements from the last draw that do not overlap. Their copies are taken out of {@code wanted}. */
    List<Piece> select(Blank blank, List<Piece> placements, List<Kind> wanted, int generations) {
        Niches niches = new Niches(placements, collisions.spacing());
        boolean settled = false;
        for (int generation = 1; generation <= generations && !settled && !workshop.isOver(); generation++) {
            niches.select();
            settled = generation % GENERATIONS_PER_TEST == 0 && areApart(niches.thriving());
        }
        // Horn's rule may never be met. So the strongest species wipes out its rivals, and selection goes on. Once half
        // are gone, a new draw does better, as it also has placements in contact with those chosen.
        int enough = settled ? 0 : niches.living().size() / 2;
        List<Piece> chosen = new ArrayList<>();
        while (niches.living().size() > (chosen.isEmpty() ? 0 : enough) && !workshop.isOver()) {
            Niches.Species strongest =
                    Collections.max(niches.living(), Comparator.comparingDouble(Niches.Species::share));
            Piece piece = strongest.piece;
            niches.living().remove(strongest);
            if (collisions.confirms(piece) && collisions.clearsObstacles(piece, blank)) {
                chosen.add(piece);
                wanted.remove(piece.kind());
                boolean exhausted = !wanted.contains(piece.kind());
                niches.living()
                        .removeIf(rival -> (exhausted
                                        && rival.piece.kind().index()
                                                == piece.kind().index())
                                || !collisions.areApart(piece, rival.piece));
                for (int left = settled ? 0 : (int) (RECOVERY * generations);
                        left > 0 && !niches.living().isEmpty() && !workshop.isOver();
                        left--) {
                    niches.select();
                }
            }
        }
        return chosen;
    }

    private boolean areApart(List<Piece> pieces) {
        for (int at = 0; at < pieces.size(); at++) {
            for (int before = 0; before < at; before++) {
                if (!collisions.areApart(pieces.get(at), pieces.get(before))) {
                    return false;
                }
            }
        }
        return true;
    }
}
