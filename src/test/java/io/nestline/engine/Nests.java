package io.nestline.engine;

import static org.assertj.core.api.Assertions.assertThat;

import io.nestline.model.Nesting;
import io.nestline.model.Order;
import io.nestline.verify.Verifier;

/** Repeatable, verified nests for tests. */
public final class Nests {
    private Nests() {}

    public static Nesting nest(Order order, long evaluations) {
        Nesting nesting = new Nester(new TypeCache(50_000_000), 1)
                .nest(order, StopRule.afterEvaluations(evaluations), 1)
                .nesting();
        assertThat(Verifier.check(order, nesting)).isEmpty();
        return nesting;
    }
}
