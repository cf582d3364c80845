package io.nestline.engine.plan;

import io.nestline.engine.type.Catalogue;
import io.nestline.engine.type.Kind;
import io.nestline.model.Cut;
import io.nestline.model.Layout;
import io.nestline.model.Nesting;
import io.nestline.model.Placement;
import io.nestline.model.Unplaced;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.Function;

/** Puts a plan in the model's terms. */
public final class Nestings {
    private Nestings() {}

    /** {@code cuts} gives a fill's guillotine cuts. */
    public static Nesting of(Plan plan, Catalogue catalogue, Function<Fill, List<Cut>> cuts) {
        Set<Fill> listed = Collections.newSetFromMap(new IdentityHashMap<>());
        List<Layout> layouts = new ArrayList<>();
        for (int at = plan.fills().size() - 1; at >= 0; at--) {
            Fill fill = plan.fills().get(at);
            if (listed.add(fill)) {
                List<Placement> placements =
                        fill.pieces().stream().map(fill::placement).toList();
                layouts.add(new Layout(
                        fill.blank().stock(), plan.repeats(fill), fill.usedLength(), placements, cuts.apply(fill)));
            }
        }
        Collections.reverse(layouts);
        int[] missing = plan.missing(catalogue.quantities());
        List<Unplaced> unplaced = new ArrayList<>();
        for (Kind kind : catalogue.kinds()) {
            if (missing[kind.index()] > 0) {
                String reason = kind.orientations().length == 0
                        ? Reasons.tooLarge(kind.part(), catalogue.order())
                        : Reasons.noRoom(kind.part(), catalogue.order(), layouts);
                unplaced.add(new Unplaced(kind.part(), missing[kind.index()], reason));
            }
        }
        return new Nesting(layouts, unplaced);
    }
}
