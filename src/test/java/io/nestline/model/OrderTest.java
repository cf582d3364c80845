package io.nestline.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import io.nestline.geometry.Shape;
import java.util.List;
import org.junit.jupiter.api.Test;

class OrderTest {
    private static final List<Part> PARTS = List.of(Part.of("door", Shape.rectangle(60, 30), 2));
    private static final Order ORDER = Order.of("o", PARTS, List.of(Stock.sheets("board", 200, 100)));

    @Test
    void everyVariationKeepsTheSaw() {
        Saw saw = new Saw(3, Saw.FirstCut.Y, true);

        Order varied = ORDER.withSaw(saw)
                .withGuillotine(true)
                .withUnits(Units.INCHES)
                .withSpacing(1)
                .withMargin(2)
                .withParts(PARTS)
                .times(2);

        assertThat(ORDER.saw()).isEqualTo(Saw.ANY);
        assertThat(varied.saw()).isEqualTo(saw);
    }

    @Test
    void aSawNeedsTwoStages() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> new Saw(1, Saw.FirstCut.ANY, false))
                .withMessageContaining("2 or more");
    }
}
