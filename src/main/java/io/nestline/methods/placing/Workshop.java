package io.nestline.methods.placing;

import io.nestline.engine.evaluation.Evaluation;
import io.nestline.engine.pattern.Demand;
import io.nestline.engine.plan.Assignment;
import io.nestline.engine.plan.Fill;
import io.nestline.engine.plan.Piece;
import io.nestline.engine.plan.Plan;
import io.nestline.engine.plan.RandomSource;
import io.nestline.engine.plan.Threads;
import io.nestline.engine.planning.Gate;
import io.nestline.engine.type.Blank;
import io.nestline.engine.type.Catalogue;
import io.nestline.engine.type.Kind;
import io.nestline.model.Nesting;
import io.nestline.model.Stock;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One order as a method sees it: numbered copies, each of a type. Lines of the order that differ only in name are one
 * type, and drafts hold that type's first line in place of them all. Threads may share a workshop.
 */
public final class Workshop {
    /** A search goes on until it has a first layout, which must not be for ever. */
    private static final int MOST_FAILURES_AT_FIRST = 50;

    private final Assignment assignment;
    private final Catalogue catalogue;
    private final Evaluation evaluation;
    private final Gate gate;
    private final AtomicInteger failures = new AtomicInteger();
    private final Threads threads = new Threads();
    private final RandomSource random;
    private final List<Blank> cheapestFirst;

    /** The order's own line for each copy. A type's copies stand together, the largest type first. */
    private final List<Kind> lines = new ArrayList<>();

    private final List<Kind> types = new ArrayList<>();
    private final int[] firstCopy;
    private volatile @Nullable Draft bestComplete;

    public Workshop(Assignment assignment) {
        this.assignment = assignment;
        catalogue = new Catalogue(assignment.order(), assignment.types());
        evaluation = Evaluation.of(catalogue);
        gate = new Gate(catalogue, assignment.onImprovement());
        random = new RandomSource(assignment.seed());
        cheapestFirst = catalogue.blanks().stream()
                .sorted(Comparator.comparingDouble(Blank::costPerArea))
                .toList();
        firstCopy = new int[catalogue.kinds().size()];
        Demand demand = new Demand(catalogue);
        catalogue.kindsByRank().stream()
                .filter(line -> line.part().quantity() > 0)
                .collect(Collectors.groupingBy(demand::item, LinkedHashMap::new, Collectors.toList()))
                .values()
                .forEach(this::addType);
    }

    private void addType(List<Kind> alike) {
        firstCopy[alike.get(0).index()] = lines.size();
        for (Kind line : alike) {
            lines.addAll(Collections.nCopies(line.part().quantity(), line));
            types.addAll(Collections.nCopies(line.part().quantity(), alike.get(0)));
        }
    }

    /** The best nesting that the search submits. */
    public static Nesting run(Assignment assignment, Consumer<Workshop> search) {
        Workshop workshop = new Workshop(assignment);
        if (workshop.copies() == 0) {
            workshop.submit(workshop.emptyDraft());
        } else {
            search.accept(workshop);
        }
        return workshop.gate.nesting();
    }

    public Assignment assignment() {
        return assignment;
    }

    public Catalogue catalogue() {
        return catalogue;
    }

    /** Of the parts that fit some stock. */
    public int copies() {
        return types.size();
    }

    /** Of each copy. */
    public Stream<Kind> types() {
        return types.stream();
    }

    public Kind typeOf(int copy) {
        return types.get(copy);
    }

    public double partArea() {
        return types.stream().mapToDouble(Kind::area).sum();
    }

    /** Whether the stock may run out while priorities differ, so that higher ones must be placed first. */
    public boolean ranksByPriority() {
        return cheapestFirst.stream().anyMatch(blank -> blank.stock().quantity() != Stock.UNLIMITED)
                && types.stream().map(type -> type.part().priority()).distinct().count() > 1;
    }

    public Draft emptyDraft() {
        return new Draft(cheapestFirst, List.of(), 0);
    }

    /** For one thread. */
    public Collisions collisions() {
        return new Collisions(catalogue, evaluation.fork());
    }

    /** A random source for each thread, or whatever else needs one of its own. */
    public List<RandomSource> random(int count) {
        return Stream.generate(random::split).limit(count).toList();
    }

    public void onThreads(int count, IntConsumer task) {
        threads.run(count, task);
    }

    /** Runs a search of its own on each thread. */
    public void onEachThread(Consumer<RandomSource> search) {
        List<RandomSource> own = random(assignment.threads());
        threads.run(own.size(), thread -> search.accept(own.get(thread)));
    }

    /** The share of the budget that is spent. */
    public double spent() {
        return assignment.budget().spend(0);
    }

    /** However early the budget ends, a search goes on to its first layout. */
    public boolean isOver() {
        return threads.hasFailed() || (gate.hasPlan() && (gate.isUnbeatable() || spent() >= 1));
    }

    /** Books one evaluation, and keeps the draft if it is the best by the order's own objective. */
    public void submit(Draft draft) {
        assignment.budget().spend(1);
        Draft rival = bestComplete;
        if ((rival == null || draft.mayBeat(rival)) && gate.offer(new Plan(fills(draft))) && draft.isComplete()) {
            bestComplete = draft;
        }
        if (!gate.hasPlan() && failures.incrementAndGet() >= MOST_FAILURES_AT_FIRST) {
            throw new IllegalStateException("none of the strategy's first " + failures + " layouts was valid");
        }
    }

    private List<Fill> fills(Draft draft) {
        int[] next = firstCopy.clone();
        List<Fill> fills = new ArrayList<>();
        for (SheetLayout layout : draft.layouts()) {
            List<Piece> pieces = new ArrayList<>();
            for (Piece piece : layout.pieces()) {
                Kind line = lines.get(next[piece.kind().index()]++);
                pieces.add(new Piece(line, piece.orientation(), piece.x(), piece.y()));
            }
            fills.add(Fill.tight(layout.blank(), pieces));
        }
        return fills;
    }
}
