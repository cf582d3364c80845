package io.nestline.pipeline.monitoring;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.DistributionSummary;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Timer;
import io.nestline.message.Figures;
import io.nestline.message.MetricsMessage;
import io.nestline.message.Status;
import io.nestline.pipeline.Lane;
import io.nestline.pipeline.stored.Answer;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** The figures at {@code /q/metrics}. No label takes unbounded values. */
@Singleton
public final class Meters {
    private static final int MOST_MATERIALS = 50;
    private static final String REPEATED = "repeated";
    private static final String CONFLICT = "conflict";
    private static final Duration[] TIMES = DoubleStream.of(0.05, 0.15, 0.5, 1, 3, 10, 30, 60, 300, 1200, 3600)
            .mapToObj(seconds -> Duration.ofMillis(Math.round(1000 * seconds)))
            .toArray(Duration[]::new);

    private final MeterRegistry registry;
    private final Set<String> materials = new HashSet<>();

    public Meters(MeterRegistry registry) {
        this.registry = registry;
        // A counter that first appears at 1 shows no increase, and an alert on it would miss the first failure.
        Stream.concat(Arrays.stream(Status.values()).map(Status::toString), Stream.of(REPEATED, CONFLICT))
                .forEach(this::orders);
    }

    public void answered(Answer answer) {
        orders(answer.isConflict() ? CONFLICT : answer.status().toString()).increment();
    }

    public void repeated() {
        orders(REPEATED).increment();
    }

    private Counter orders(String status) {
        return Counter.builder("nestline.orders")
                .description("Orders by how they ended")
                .tag("status", status)
                .register(registry);
    }

    public void waited(Lane lane, Duration time) {
        timer("nestline.waiting", "From intake to the start of the search, pooling included", lane)
                .record(time);
    }

    /** Once for an order or a pool, however many materials it has. */
    public void searched(Lane lane, Figures figures) {
        timer("nestline.nesting", "Of a search", lane).record(Duration.ofMillis(Math.round(1000 * figures.seconds())));
        registry.counter("nestline.cache.lookups", "result", "hit").increment((double) figures.cacheHits());
        registry.counter("nestline.cache.lookups", "result", "miss").increment((double) figures.cacheMisses());
    }

    public void nested(MetricsMessage nest) {
        Figures figures = nest.metrics();
        DistributionSummary.builder("nestline.utilization")
                .description("Net utilisation of a nest")
                .serviceLevelObjectives(0.5, 0.6, 0.7, 0.8, 0.9)
                .register(registry)
                .record(figures.netUtilization());

        String material = bounded(Objects.requireNonNullElse(nest.materialLabel(), "none"));
        registry.counter("nestline.parts.square.metres", "material", material)
                .increment(nest.squareMetres(figures.partArea()));
        registry.counter("nestline.scrap.square.metres", "material", material)
                .increment(nest.squareMetres(figures.scrapArea()));
    }

    public void gauge(String name, String description, Supplier<Number> value, String... tags) {
        Gauge.builder(name, value).description(description).tags(tags).register(registry);
    }

    private Timer timer(String name, String description, Lane lane) {
        return Timer.builder(name)
                .description(description)
                .tag("lane", lane.toString())
                .serviceLevelObjectives(TIMES)
                .register(registry);
    }

    private synchronized String bounded(String material) {
        if (materials.size() < MOST_MATERIALS) {
            materials.add(material);
        }
        return materials.contains(material) ? material.replaceAll("\\p{Cc}", " ") : "other";
    }
}
