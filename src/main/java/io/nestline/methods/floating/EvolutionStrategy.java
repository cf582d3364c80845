package io.nestline.methods.floating;

import io.nestline.engine.plan.Piece;
import io.nestline.engine.plan.RandomSource;
import io.nestline.engine.type.Blank;
import io.nestline.geometry.Bounds;
import io.nestline.methods.Method;
import io.nestline.methods.Parameter;
import io.nestline.methods.placing.Workshop;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;

/** Raidl's (15, 100) evolution strategy: mutation alone, with step sizes by Rechenberg's rule of one fifth. */
public final class EvolutionStrategy {
    private record Member(Genes genes, double fitness) {}

    /** A mutation's strength, which grows while over a fifth of the offspring beat their parent, and else shrinks. */
    private static final class Strength {
        private static final double SHRINKING = 0.85;

        private final double least;
        private final double most;
        private double value;
        private int trials;
        private int successes;

        Strength(double least, double most) {
            this.least = least;
            this.most = most;
            value = most;
        }

        void book(boolean success) {
            trials++;
            successes += success ? 1 : 0;
        }

        void adapt() {
            value = Math.max(least, Math.min(most, 5 * successes > trials ? value / SHRINKING : value * SHRINKING));
            trials = 0;
            successes = 0;
        }
    }

    static final Parameter.Whole PARENTS = new Parameter.Whole("parents", 15, 1, 1000);
    static final Parameter.Whole OFFSPRING = new Parameter.Whole("offspring", 100, 1, 2000);

    public static final Method METHOD = new Method(
            "evolution-strategy",
            List.of(PARENTS, OFFSPRING),
            false,
            (workshop, values) -> workshop.onEachThread(seeds ->
                    new EvolutionStrategy(onStock(workshop), seeds).search(values.of(PARENTS), values.of(OFFSPRING))));

    /** The parts are first strewn over as much stock as they would take at this utilisation. */
    private static final double STREWN = 0.7;

    private final GeneProblem problem;
    private final Random random;
    private final Strength step;
    private final Strength turning;

    EvolutionStrategy(GeneProblem problem, RandomSource seeds) {
        this.problem = problem;
        random = new Random(seeds.bits());
        double pitch = Math.sqrt(problem.field().area() / problem.copies());
        // Decoding is so rugged that the rule alone shrinks both to nothing, hence the floors.
        step = new Strength(0.02 * pitch, 0.5 * pitch);
        turning = new Strength(1.0 / problem.copies(), 0.3);
    }

    private static GeneProblem onStock(Workshop workshop) {
        SkilfulDecoding decoding = new SkilfulDecoding(workshop);
        double partArea = workshop.partArea();
        double height = workshop.catalogue().blanks().stream()
                .mapToDouble(Blank::height)
                .max()
                .orElseThrow();
        ToDoubleFunction<Genes> fitness = genes -> decoding.onStock(genes)
                .map(draft -> {
                    workshop.submit(draft);
                    List<Piece> pieces = draft.layouts().stream()
                            .flatMap(layout -> Arrays.stream(layout.pieces()))
                            .toList();
                    return SkilfulDecoding.fitness(draft.consumption() - partArea, pieces);
                })
                .orElse(Double.POSITIVE_INFINITY);
        return new GeneProblem(
                workshop.copies(), new Bounds(0, 0, partArea / STREWN / height, height), fitness, workshop::isOver);
    }

    void search(int parentCount, int offspringCount) {
        List<Member> parents = new ArrayList<>();
        while (parents.size() < parentCount && !problem.isOver()) {
            Genes genes = strewn();
            parents.add(new Member(genes, problem.fitness().applyAsDouble(genes)));
        }
        while (!problem.isOver()) {
            List<Member> offspring = new ArrayList<>();
            while (offspring.size() < offspringCount && !problem.isOver()) {
                offspring.add(child(parents.get(random.nextInt(parents.size()))));
            }
            step.adapt();
            turning.adapt();
            parents = offspring.stream()
                    .sorted(Comparator.comparingDouble(Member::fitness))
                    .limit(parentCount)
                    .toList();
        }
    }

    private Genes strewn() {
        Bounds field = problem.field();
        Genes genes = new Genes(problem.copies());
        Arrays.setAll(genes.x(), copy -> field.minX() + field.width() * random.nextDouble());
        Arrays.setAll(genes.y(), copy -> field.minY() + field.height() * random.nextDouble());
        Arrays.setAll(genes.turns(), copy -> random.nextInt(Genes.TURNS));
        return genes;
    }

    private Member child(Member parent) {
        Bounds field = problem.field();
        Genes from = parent.genes;
        Genes genes = new Genes(problem.copies());
        Arrays.setAll(genes.x(), copy -> stepped(from.x()[copy], field.minX(), field.maxX()));
        Arrays.setAll(genes.y(), copy -> stepped(from.y()[copy], field.minY(), field.maxY()));
        Arrays.setAll(
                genes.turns(),
                copy -> random.nextDouble() < turning.value ? random.nextInt(Genes.TURNS) : from.turns()[copy]);
        double fitness = problem.fitness().applyAsDouble(genes);
        step.book(fitness < parent.fitness);
        if (!Arrays.equals(genes.turns(), from.turns())) {
            turning.book(fitness < parent.fitness);
        }
        return new Member(genes, fitness);
    }

    private double stepped(double from, double least, double most) {
        return Math.max(least, Math.min(most, from + step.value * random.nextGaussian()));
    }
}
