package io.nestline.pipeline;

import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** Kafka and Quarkus both wrap the exception that matters in several others. */
final class Causes {
    private Causes() {}

    static <T extends Throwable> Optional<T> find(Throwable failure, Class<T> type) {
        return chain(failure).filter(type::isInstance).map(type::cast).findFirst();
    }

    static boolean include(Throwable failure, Class<? extends Throwable> type) {
        return find(failure, type).isPresent();
    }

    static String rootMessage(Throwable failure) {
        Throwable root = chain(failure).reduce(failure, (outer, inner) -> inner);
        return Objects.requireNonNullElse(root.getMessage(), root.getClass().getSimpleName());
    }

    private static Stream<Throwable> chain(Throwable failure) {
        return Stream.iterate(failure, Objects::nonNull, Throwable::getCause);
    }
}
