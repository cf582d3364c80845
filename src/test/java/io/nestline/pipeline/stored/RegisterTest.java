package io.nestline.pipeline.stored;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.TreeMap;
import org.junit.jupiter.api.Test;

class RegisterTest {
    private record Text(String text) {}

    private final MemoryEntries entries = new MemoryEntries(new TreeMap<>());
    private final Register register = new Register(entries);

    @Test
    void aLargeRecordIsStoredInPiecesThatFitAMessageAndLeavesNoneBehind() {
        for (int length : new int[] {3_000_000, 600_000, 5}) {
            Text value = new Text("ü".repeat(length));
            register.put("order/A", value);
            assertThat(register.get("order/A", Text.class)).hasValue(value);
            assertThat(entries.values().values())
                    .allMatch(piece -> piece.length < 300_000)
                    .hasSize(1 + 2 * length / (1 << 18));
        }
        register.put("order/A", new Text("x".repeat(600_000)));
        register.remove("order/A");
        assertThat(entries.values()).isEmpty();
    }
}
