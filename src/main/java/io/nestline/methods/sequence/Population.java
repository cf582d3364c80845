package io.nestline.methods.sequence;

import io.nestline.engine.plan.RandomSource;
import io.nestline.methods.Parameter;
import io.nestline.methods.Values;
import io.nestline.methods.placing.ProportionalSelection;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/** A population of sequences, bred a generation at a time with linear scaling and elitism. */
final class Population {
    @SuppressWarnings("ArrayRecordComponent") // Members are never compared, and their sequences never changed.
    record Member(int[] sequence, double cost) {}

    private static final Parameter.Whole SIZE = new Parameter.Whole("population", 50, 2, 2000);
    private static final Parameter.Choice CROSSOVER = Parameter.Choice.of("crossover", Crossover.UOBX);
    private static final Parameter.Choice MUTATION = Parameter.Choice.of("mutation", Mutation.SWAP);
    private static final Parameter.Real CROSSOVER_RATE = new Parameter.Real("crossoverRate", 0.6, 0, 1);
    private static final Parameter.Real MUTATION_RATE = new Parameter.Real("mutationRate", 0.3, 0, 1);
    static final List<Parameter> PARAMETERS = List.of(SIZE, CROSSOVER, MUTATION, CROSSOVER_RATE, MUTATION_RATE);

    private static final Comparator<Member> BEST_FIRST = Comparator.comparingDouble(Member::cost);

    private final Evaluator<?> evaluator;
    private final Values values;
    private final RandomSource random;
    private final int crowding;
    private final int suitors;
    private List<Member> members = new ArrayList<>();

    /**
     * @param crowding a child replaces the most like it among this share of the members (De Jong); with 0, its parent
     * @param incestReduction a parent mates with the least like it among this share of the members (Goodman)
     */
    Population(Evaluator<?> evaluator, Values values, double crowding, double incestReduction) {
        this.evaluator = evaluator;
        this.values = values;
        random = evaluator.random();
        this.crowding = (int) Math.ceil(crowding * values.of(SIZE));
        suitors = Math.max(1, (int) Math.ceil(incestReduction * values.of(SIZE)));
    }

    /** The first generation is drawn at random. */
    void breed() {
        if (members.isEmpty()) {
            while (members.size() < values.of(SIZE) && !evaluator.isOver()) {
                members.add(evaluated(members.isEmpty() ? evaluator.firstSequence() : evaluator.randomSequence()));
            }
            return;
        }
        Member elite = Collections.min(members, BEST_FIRST);
        List<Member> parents = Arrays.stream(ProportionalSelection.parents(
                        members.stream().mapToDouble(Member::cost).toArray(), random))
                .mapToObj(members::get)
                .toList();
        members = new ArrayList<>(parents);
        for (int at = 0; at < parents.size() && !evaluator.isOver(); at++) {
            int[] child = child(parents.get(at).sequence, parents);
            members.set(crowding == 0 ? at : extreme(members, child, crowding, 1), evaluated(child));
        }
        if (members.stream().noneMatch(member -> member.cost <= elite.cost)) {
            welcome(List.of(elite));
        }
    }

    private int[] child(int[] parent, List<Member> parents) {
        int[] child = parent;
        if (random.share() < values.of(CROSSOVER_RATE)) {
            int[] mate = parents.get(extreme(parents, parent, suitors, -1)).sequence;
            child = values.of(CROSSOVER, Crossover.class).child(parent, mate, random);
        }
        return random.share() < values.of(MUTATION_RATE)
                ? values.of(MUTATION, Mutation.class).of(child, evaluator)
                : child;
    }

    /** Among some members drawn at random, the one most (1) or least (-1) like the sequence, type for type. */
    private int extreme(List<Member> among, int[] sequence, int draws, int sense) {
        int chosen = 0;
        int most = Integer.MIN_VALUE;
        for (int draw = 0; draw < draws; draw++) {
            int drawn = random.below(among.size());
            int[] other = among.get(drawn).sequence;
            int likeness = 0;
            for (int at = 0; at < sequence.length; at++) {
                likeness += evaluator.type(sequence[at]) == evaluator.type(other[at]) ? sense : 0;
            }
            if (likeness > most) {
                most = likeness;
                chosen = drawn;
            }
        }
        return chosen;
    }

    private Member evaluated(int[] sequence) {
        return new Member(sequence, evaluator.cost(sequence));
    }

    /** The best share of the members, and at least one. */
    List<Member> best(double share) {
        return members.stream()
                .sorted(BEST_FIRST)
                .limit(Math.max(1, Math.round(share * members.size())))
                .toList();
    }

    /** Newcomers take the places of the worst, but never that of the best. */
    void welcome(List<Member> newcomers) {
        members.sort(BEST_FIRST);
        for (int at = 0; at < Math.min(newcomers.size(), members.size() - 1); at++) {
            members.set(members.size() - 1 - at, newcomers.get(at));
        }
    }
}
