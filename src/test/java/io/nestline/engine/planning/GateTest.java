package io.nestline.engine.planning;

import static org.assertj.core.api.Assertions.assertThat;

import io.nestline.engine.plan.Fill;
import io.nestline.engine.plan.Piece;
import io.nestline.engine.plan.Plan;
import io.nestline.engine.type.Catalogue;
import io.nestline.engine.type.Kind;
import io.nestline.engine.type.TypeStore;
import io.nestline.geometry.Shape;
import io.nestline.model.Nesting;
import io.nestline.model.Order;
import io.nestline.model.Part;
import io.nestline.model.Stock;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class GateTest {
    private final Catalogue catalogue = new Catalogue(
            Order.of(
                    "tiles",
                    List.of(Part.of("tile", Shape.rectangle(10, 10), 2)),
                    List.of(Stock.sheets("strip", 100, 10))),
            new TypeStore(1_000_000).open());
    private final List<Nesting> reported = new ArrayList<>();
    private final Gate gate = new Gate(catalogue, reported::add);

    private Plan tilesWithAGapOf(double gap) {
        Kind tile = catalogue.kinds().get(0);
        Piece origin = new Piece(tile, tile.orientations()[0], 0, 0);
        Piece first = origin.moved(-origin.left(), -origin.bottom());
        return new Plan(List.of(Fill.tight(catalogue.blanks().get(0), List.of(first, first.moved(10 + gap, 0)))));
    }

    @Test
    void onlyPlansThatAreValidAndBetterAreGivenOut() {
        assertThat(Stream.of(-1, 20, 30, 20, -1, 5).map(gap -> gate.offer(tilesWithAGapOf(gap))))
                .containsExactly(false, true, false, false, false, true);
        assertThat(reported)
                .extracting(nesting -> nesting.layouts().get(0).usedLength())
                .containsExactly(40.0, 25.0);
        assertThat(gate.nesting()).isEqualTo(reported.get(1));
    }
}
