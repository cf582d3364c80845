package io.nestline.message.json;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import io.nestline.message.ResultMessage;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;

class MessageJsonTest {
    private static final String METADATA = "{\"a\":1,\"a\":[{\"b\":2,\"b\":3}]}";
    private static final String RESULT = """
            {"orderId": "o", "status": "complete", "metadata": %1$s,
             "parts": [{"id": "p", "shape": {"type": "polygon"}, "metadata": %1$s}],
             "layouts": [{"layoutId": "o-1", "stockId": "s", "placements":
               [{"orderId": "o", "partId": "p", "x": 1, "y": 2, "rotation": 0}]}],
             "unplaced": [], "warnings": [], "metrics": {"sheets": 1}}
            """;

    record First(String orderId) {}

    record Later(List<String> warnings) {}

    public record Grouped(@Inline Group group) {}

    public record Group(String orderId) {}

    @Test
    void metadataKeepsItsRepeatedKeys() {
        ResultMessage result = read(RESULT.formatted(METADATA), ResultMessage.class);

        assertThat(result.metadata()).isEqualTo(new Metadata(METADATA));
        assertThat(result.parts().get(0).metadata()).isEqualTo(new Metadata(METADATA));
    }

    @Test
    void aPartialReadingPassesOverRepeatedKeysInMetadata() {
        String result = RESULT.formatted(METADATA);

        assertThat(read(result, First.class).orderId()).isEqualTo("o");
        assertThat(read(result, Later.class).warnings()).isEmpty();
        assertThat(read(result, Grouped.class).group().orderId()).isEqualTo("o");
    }

    @Test
    void aRepeatedFieldOfOurOwnIsRefusedWhateverMetadataCameBefore() {
        for (String metadata : List.of(METADATA, "7")) {
            for (String field : List.of("\"x\": 1", "\"sheets\": 1", "\"warnings\": []")) {
                String result = RESULT.formatted(metadata).replace(field, field + ", " + field);

                assertThatIllegalArgumentException()
                        .isThrownBy(() -> read(result, ResultMessage.class))
                        .withMessageContaining("Duplicate field");
            }
        }
    }

    private static <T extends Record> T read(String json, Class<T> type) {
        return MessageJson.read(json.getBytes(StandardCharsets.UTF_8), type);
    }
}
