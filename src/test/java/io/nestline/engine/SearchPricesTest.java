package io.nestline.engine;

import static org.assertj.core.api.Assertions.assertThat;

import io.nestline.geometry.Shape;
import io.nestline.model.Layout;
import io.nestline.model.Order;
import io.nestline.model.Part;
import io.nestline.model.RemnantSize;
import io.nestline.model.ShopTerms;
import io.nestline.model.Stock;
import java.util.List;
import org.junit.jupiter.api.Test;

class SearchPricesTest {
    private static Outcome beside(Stock other) {
        Order order = Order.of(
                "P",
                List.of(Part.of("p", Shape.circle(0, 0, 5), 1)),
                List.of(Stock.sheets("new", 2000, 1000).withCost(80), other));
        ShopTerms shop = new ShopTerms(0, 0, RemnantSize.DEFAULT, false, true);
        return new Nester(new TypeCache(10_000_000), 1)
                .nest(order, shop, Strategy.AUTO, StopRule.afterEvaluations(20_000), 1, better -> {});
    }

    @Test
    void stockWithoutACostIsComparedAtTheRateOfPricedStock() {
        Stock remnant = Stock.sheets("other", 500, 1000);

        Outcome outcome = beside(remnant);

        assertThat(outcome.nesting().layouts()).extracting(Layout::stock).containsExactly(remnant);
        assertThat(outcome.warnings())
                .singleElement()
                .asString()
                .contains("mixed units", "\"other\" is priced by its area");
    }

    @Test
    void aRollPricedByTheMetreIsNoticed() {
        assertThat(beside(Stock.roll("other", 1000).withCost(40)).warnings())
                .singleElement()
                .asString()
                .contains("mixed units", "1000 times as dear");
        assertThat(beside(Stock.roll("other", 1000).withCost(0.04)).warnings()).isEmpty();
    }
}
