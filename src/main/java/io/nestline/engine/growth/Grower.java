package io.nestline.engine.growth;

import io.nestline.engine.overlap.Patience;
import io.nestline.engine.overlap.Searcher;
import io.nestline.engine.overlap.Separator;
import io.nestline.engine.overlap.Shuffler;
import io.nestline.engine.plan.Budget;
import io.nestline.engine.plan.Fill;
import io.nestline.engine.plan.Incumbent;
import io.nestline.engine.plan.Piece;
import io.nestline.engine.plan.Plan;
import io.nestline.engine.plan.RandomSource;
import io.nestline.engine.plan.Window;
import io.nestline.engine.type.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Adds wanted copies to a plan by dropping them in and separating: a batch at a time, by priority and then largest
 * first. When single copies fail, it passes on to smaller ones, and on later passes it trades pieces for them.
 */
public final class Grower {
    /** What the grower may do besides filling the sheets' present room. */
    public enum Scope {
        /** Use any sheet at hand, to its whole length, and trade pieces. */
        STOCK,
        /** Use the plan's sheets to their whole length, and trade pieces. */
        SHEETS,
        /** Stay within each fill's length, and keep every piece. */
        WASTE
    }

    /** Of the sheets' area, for the first batch. A larger one saves attempts while there is room, and is halved when it fails. */
    private static final double FIRST_BATCH = 0.04;

    /** Each pass draws other sheets, so one without an attempt does not show that there is no room. */
    private static final int MOST_IDLE_PASSES = 20;

    private final Searcher searcher;
    private final Incumbent incumbent;
    private final int[] wanted;
    private final Scope scope;
    private final RandomSource random;
    private final List<Kind> queue;
    private double batchShare = FIRST_BATCH;
    private int pass;

    public Grower(Searcher searcher, Incumbent incumbent, int[] wanted, Scope scope) {
        this.searcher = searcher;
        this.incumbent = incumbent;
        this.wanted = wanted;
        this.scope = scope;
        random = searcher.random();
        queue = searcher.catalogue().kindsByRank();
    }

    /** Returns early when nothing is missing, or nothing that is missing has the room. */
    public void run(Budget budget) {
        for (int idlePasses = 0; idlePasses < MOST_IDLE_PASSES && !budget.isSpent(); pass++) {
            idlePasses = pass(budget) ? 0 : idlePasses + 1;
        }
    }

    /** Whether anything was worth an attempt. */
    private boolean pass(Budget budget) {
        boolean attempted = false;
        int[] missing = incumbent.best().missing(wanted);
        for (int next = 0; next < queue.size() && budget.spend(1) < 1; ) {
            Kind kind = queue.get(next);
            if (missing[kind.index()] <= 0) {
                next++;
                continue;
            }
            Plan plan = incumbent.best();
            missing = plan.missing(wanted);
            Window window = Window.around(plan, random);
            List<Fill> sheets = sheets(window, plan);
            List<Piece> batch = batch(next, missing, sheets);
            boolean single = batch.size() <= 1;
            if (pass > 0 && single && scope != Scope.WASTE && !sheets.isEmpty()) {
                int sheet = random.below(sheets.size());
                Fill full = sheets.get(sheet);
                Fill lighter = Trades.withoutALargerOne(full, kind, random);
                List<Piece> several = copiesWorth(full.partArea() - lighter.partArea(), next, missing);
                boolean oneForSeveral = several.size() > 1 && random.share() < 0.5;
                sheets.set(sheet, oneForSeveral ? lighter : Trades.withoutLesserOnes(full, kind, random));
                batch = oneForSeveral ? several : batch;
            }
            boolean fits = !batch.isEmpty() && area(batch) <= room(sheets) * (1 + 1e-9);
            attempted |= fits;
            if (fits && attempt(window, Shuffler.strew(batch, sheets, random), budget)) {
                missing = incumbent.best().missing(wanted);
            } else if (!single) {
                batchShare /= 2;
            } else {
                next = nextSmaller(next);
            }
        }
        return attempted;
    }

    private List<Fill> sheets(Window window, Plan plan) {
        List<Fill> sheets = scope == Scope.WASTE ? new ArrayList<>(window.inside()) : window.opened();
        if (scope == Scope.STOCK) {
            plan.spareSheet(searcher.catalogue().blanks(), random).ifPresent(sheets::add);
        }
        return sheets;
    }

    private List<Piece> batch(int from, int[] missing, List<Fill> sheets) {
        double room = room(sheets);
        double left = Math.min(
                room,
                batchShare * (room + sheets.stream().mapToDouble(Fill::partArea).sum()));
        List<Piece> batch = new ArrayList<>();
        for (Kind kind : queue.subList(from, queue.size())) {
            for (int copy = 0; copy < missing[kind.index()]; copy++) {
                left -= kind.area();
                if (left < 0 && !batch.isEmpty()) {
                    return batch;
                }
                batch.add(turnedAtRandom(kind));
            }
        }
        return batch;
    }

    private List<Piece> copiesWorth(double area, int from, int[] missing) {
        double priority = queue.get(from).part().priority();
        List<Piece> copies = new ArrayList<>();
        double lacking = area * (1 + 1e-9);
        for (Kind kind : queue.subList(from, queue.size())) {
            for (int copy = 0;
                    copy < missing[kind.index()] && lacking > 0 && kind.part().priority() == priority;
                    copy++) {
                copies.add(turnedAtRandom(kind));
                lacking -= kind.area();
            }
        }
        return lacking > 0 ? List.of() : copies;
    }

    private Piece turnedAtRandom(Kind kind) {
        return new Piece(kind, kind.orientations()[random.below(kind.orientations().length)], 0, 0);
    }

    private boolean attempt(Window window, List<Fill> start, Budget budget) {
        Separator separator = searcher.separator(start);
        separator.separate(Patience.of(start) * (1 + Math.min(3, pass)) / 2, budget);
        Optional<Plan> grown = searcher.finish(
                        separator, start.get(start.size() - 1).length(), budget)
                .map(fills -> scope == Scope.WASTE
                        ? List.of(fills.get(0).withLength(start.get(0).length()))
                        : fills)
                .map(window::with);
        return grown.isPresent() && searcher.submit(grown.get(), incumbent);
    }

    /** Kinds nearly as large as one that failed would most likely fail too. */
    private int nextSmaller(int failed) {
        Kind kind = queue.get(failed);
        int next = failed + 1;
        double smaller = kind.area() * (0.6 + 0.4 * random.share());
        while (pass == 0
                && next < queue.size()
                && queue.get(next).part().priority() == kind.part().priority()
                && queue.get(next).area() > smaller) {
            next++;
        }
        return next;
    }

    private static double area(List<Piece> pieces) {
        return pieces.stream().mapToDouble(piece -> piece.kind().area()).sum();
    }

    private static double room(List<Fill> sheets) {
        return sheets.stream().mapToDouble(Fill::room).sum();
    }
}
