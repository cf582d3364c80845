package io.nestline.engine.plan;

import io.nestline.engine.evaluation.Evaluation;
import io.nestline.engine.search.Dice;
import io.nestline.engine.search.Fill;
import io.nestline.engine.search.Separator;
import io.nestline.engine.type.Catalogue;
import java.util.ArrayList;
import java.util.List;

/** What one thread searches with. */
record Worker(Catalogue catalogue, Evaluation evaluation, Dice dice) {
    Separator separator(List<Fill> sheets) {
        return new Separator(catalogue, evaluation, sheets, dice);
    }

    /** Whether the fills are better than the incumbent's and valid on their true outlines, and so have replaced them. */
    boolean submit(List<Fill> fills, Incumbent incumbent) {
        List<Fill> tight = new ArrayList<>();
        fills.forEach(fill -> tight.add(Fill.tight(fill.stock(), fill.pieces(), catalogue.margin())));
        Plan plan = new Plan(tight);
        Inspector inspector = new Inspector(catalogue);
        return plan.isBetterThan(incumbent.best())
                && tight.stream().allMatch(inspector::passes)
                && incumbent.offer(plan);
    }
}
