package io.nestline.engine.plan;

import io.nestline.engine.type.Catalogue;
import io.nestline.model.Nesting;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Keeps the best of the plans that a strategy proposes, once it has passed on the true outlines. Thread safe. */
public final class Proposals {
    private static final int MOST_FAILURES_AT_FIRST = 50;

    private final Catalogue catalogue;
    private final FillCheck check;
    private final Consumer<Nesting> onImprovement;
    private volatile @Nullable Plan best;
    private volatile boolean unbeatable;
    private int failures;

    public Proposals(Catalogue catalogue, Consumer<Nesting> onImprovement) {
        this.catalogue = catalogue;
        this.onImprovement = onImprovement;
        check = new FillCheck(catalogue);
    }

    /** Says whether the sheets, given in the order of cutting, are the new best. */
    public synchronized boolean offer(List<Fill> fills) {
        Plan plan = new Plan(fills).merged();
        Plan rival = best;
        if (rival != null && !plan.isBetterThan(rival)) {
            return false;
        }
        if (!plan.fills().stream().allMatch(check::passes)) {
            // A search goes on until it has a first layout, which must not be for ever.
            if (rival == null && ++failures >= MOST_FAILURES_AT_FIRST) {
                throw new IllegalStateException("none of the strategy's first " + failures + " layouts was valid");
            }
            return false;
        }
        best = plan;
        unbeatable = LowerBounds.areReached(plan, catalogue);
        onImprovement.accept(Nestings.of(plan, catalogue));
        return true;
    }

    public boolean hasLayout() {
        return best != null;
    }

    public boolean isUnbeatable() {
        return unbeatable;
    }

    public Nesting best() {
        return Nestings.of(Objects.requireNonNull(best), catalogue);
    }
}
