package io.nestline.cad.role;

import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import io.nestline.cad.Drawing;
import io.nestline.cad.sketch.Sketch;
import org.junit.jupiter.api.Test;

/** A rule that is listed too late would warn that it left a line out, and the line would still be cut. */
class GroupReadingTest {
    private final Sketch sketch = new Sketch(Drawing.Options.DEFAULT, Drawing.Format.DXF, steps -> {});
    private final GroupReading group = new GroupReading(sketch.groups.get(0), sketch);

    @Test
    void aRuleOnLinesCannotFollowOneOnChains() {
        CornerScraps.leaveOut(group);

        assertThatIllegalStateException().isThrownBy(() -> PitchCircles.leaveOut(group));
    }

    @Test
    void aRuleOnChainsCannotFollowOneOnParts() {
        Marks.putOnParts(group);

        assertThatIllegalStateException().isThrownBy(() -> CornerScraps.leaveOut(group));
    }
}
