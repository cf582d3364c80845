package io.nestline.job;

import io.nestline.engine.Outcome;
import io.nestline.engine.StopRule;
import io.nestline.engine.Strategy;
import io.nestline.message.order.OrderDocument;
import io.nestline.message.order.SearchOptions;
import io.nestline.methods.Strategies;
import io.nestline.model.Order;
import io.nestline.model.ShopTerms;
import java.time.Duration;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;

/** What finds the nesting, which is a {@link io.nestline.engine.Nester} but in tests. The job trusts nothing that it returns. */
@FunctionalInterface
interface Search {
    Outcome nest(
            Order order, ShopTerms shop, Strategy strategy, StopRule stop, long seed, Consumer<Outcome> onImprovement);

    /** By the order's own strategy, limits and seed. */
    default Outcome nest(
            OrderDocument document, ShopTerms shop, BooleanSupplier cancelled, Consumer<Outcome> onImprovement) {
        SearchOptions options = document.search();
        StopRule clock = StopRule.after(Duration.ofNanos(Math.round(options.timeLimitSeconds() * 1e9)));
        Long evaluations = options.maxEvaluations();
        StopRule limit = evaluations == null
                ? clock
                : StopRule.afterEvaluations(evaluations).or(clock);
        Strategy strategy = Strategies.named(options.strategy(), options.parameters());
        Outcome outcome = nest(
                document.order(), shop, strategy, limit.or(StopRule.when(cancelled)), options.seed(), onImprovement);
        return cancelled.getAsBoolean()
                ? outcome.withWarning("The search was stopped early; this is the best layout that it had found.")
                : outcome;
    }
}
