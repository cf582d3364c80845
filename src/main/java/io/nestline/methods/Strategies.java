package io.nestline.methods;

import io.nestline.engine.Strategy;
import io.nestline.methods.coevolution.Coevolution;
import io.nestline.methods.floating.EvolutionStrategy;
import io.nestline.methods.placing.Workshop;
import io.nestline.methods.sequence.Annealing;
import io.nestline.methods.sequence.Ants;
import io.nestline.methods.sequence.Genetic;
import io.nestline.methods.sequence.Islands;
import io.nestline.methods.sequence.Tabu;
import io.nestline.model.Order;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The strategies by name. A new method is one more entry in the list. */
public final class Strategies {
    public static final String AUTO = "auto";

    private static final List<Method> METHODS = List.of(
            Tabu.METHOD,
            Annealing.METHOD,
            Genetic.METHOD,
            Ants.METHOD,
            Islands.METHOD,
            EvolutionStrategy.METHOD,
            Coevolution.METHOD);

    private Strategies() {}

    public static List<String> names() {
        return Stream.concat(Stream.of(AUTO), METHODS.stream().map(Method::name))
                .toList();
    }

    public static List<Parameter> parameters(String name) {
        return name.equals(AUTO) ? List.of() : method(name).parameters();
    }

    /** A sentence for each thing in the order that the strategy cannot honour. It refuses an order that has any. */
    public static List<String> objections(String name, Order order) {
        return name.equals(AUTO) ? List.of() : method(name).objections(order);
    }

    /**
     * The strategy, ready for a nester.
     *
     * @param parameters numbers and words by name, as in {@code search.parameters}
     * @throws IllegalArgumentException if there is no such strategy, or it takes no such parameter or value
     */
    public static Strategy named(String name, Map<String, ?> parameters) {
        List<Parameter> known = parameters(name);
        parameters.forEach((key, value) -> {
            if (known.stream().noneMatch(parameter -> parameter.name().equals(key) && parameter.allows(value))) {
                throw new IllegalArgumentException("The strategy \"" + name + "\" does not take " + key + " = " + value
                        + ". It takes " + known + ".");
            }
        });
        if (name.equals(AUTO)) {
            return Strategy.AUTO;
        }
        Method method = method(name);
        Values values = new Values(parameters);
        return assignment -> {
            List<String> objections = method.objections(assignment.order());
            if (!objections.isEmpty()) {
                throw new IllegalArgumentException(String.join(" ", objections));
            }
            return assignment
                    .log()
                    .phase(
                            name,
                            () -> Workshop.run(
                                    assignment, workshop -> method.search().accept(workshop, values)));
        };
    }

    private static Method method(String name) {
        return METHODS.stream()
                .filter(method -> method.name().equals(name))
                .findAny()
                .orElseThrow(() -> new IllegalArgumentException(
                        "There is no strategy \"" + name + "\". Choose one of " + String.join(", ", names()) + "."));
    }
}
