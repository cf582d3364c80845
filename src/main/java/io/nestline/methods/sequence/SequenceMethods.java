package io.nestline.methods.sequence;

import io.nestline.engine.plan.RandomSource;
import io.nestline.methods.Method;
import io.nestline.methods.Parameter;
import io.nestline.methods.Values;
import io.nestline.methods.decoder.Decoder;
import io.nestline.methods.decoder.Decoders;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.Stream;

/** Makes a method of a sequence search, with a choice of decoder and the cache's parameters. */
final class SequenceMethods {
    private SequenceMethods() {}

    /** Each thread runs the search on its own, with its own cache. */
    static Method onEachThread(
            String name, Decoders decoder, List<Parameter> own, BiConsumer<Evaluator<?>, Values> search) {
        return acrossThreads(
                name,
                decoder,
                own,
                (evaluators, values) -> evaluators
                        .get(0)
                        .workshop()
                        .onThreads(evaluators.size(), thread -> search.accept(evaluators.get(thread), values)));
    }

    /** The search gets an evaluator for each thread that it may use. */
    static Method acrossThreads(
            String name, Decoders decoder, List<Parameter> own, BiConsumer<List<Evaluator<?>>, Values> search) {
        Parameter.Choice choice = Parameter.Choice.of("decoder", decoder);
        List<Parameter> parameters = Stream.of(
                        own, List.<Parameter>of(choice), Evaluator.PARAMETERS, Decoders.PARAMETERS)
                .flatMap(List::stream)
                .toList();
        return new Method(name, parameters, false, (workshop, values) -> {
            List<Evaluator<?>> evaluators = new ArrayList<>();
            for (RandomSource random : workshop.random(workshop.assignment().threads())) {
                Decoder<?> chosen = values.of(choice, Decoders.class).create(workshop, values);
                evaluators.add(new Evaluator<>(workshop, chosen, values, random));
            }
            search.accept(evaluators, values);
        });
    }
}
