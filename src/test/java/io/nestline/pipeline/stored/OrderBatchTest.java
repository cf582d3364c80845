package io.nestline.pipeline.stored;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.nestline.job.pool.PoolTerms;
import io.nestline.message.json.Digests;
import io.nestline.pipeline.Lane;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.Test;

/** What is stored must open in every later version, so these bytes and digests never change. */
class OrderBatchTest {
    private static final String SUMMARY =
            "{\"digest\":\"d\",\"errors\":[],\"lane\":\"long\",\"pool\":{\"key\":\"k\",\"partArea\":1.5,\"sheetArea\":2,\"stockArea\":3,\"parts\":4,\"copies\":5},\"deadline\":6}";
    private static final byte[] FORMAT_1 = HexFormat.of()
            .parseHex("01" + counted(SUMMARY) + "00000001" + counted("t:0:7") + counted("Träger") + "0000000000000009"
                    + "ffffffff" + counted("{}") + "00000001" + counted("b3") + counted("0"));

    private static String counted(String text) {
        return "%08x".formatted(text.getBytes(UTF_8).length) + HexFormat.of().formatHex(text.getBytes(UTF_8));
    }

    @Test
    void format1OpensWholeAndIsWrittenAsItWas() {
        OrderBatch batch = OrderBatch.read(FORMAT_1).orElseThrow();

        assertThat(batch.summary())
                .isEqualTo(new OrderSummary("d", List.of(), Lane.LONG, new PoolTerms("k", 1.5, 2, 3, 4, 5), 6, null));
        assertThat(batch.first().orderId()).isEqualTo("Träger");
        assertThat(batch.first().order()).asString(UTF_8).isEqualTo("{}");
        assertThat(batch.bytes()).isEqualTo(FORMAT_1);
    }

    @Test
    void aBatchThatIsCutShortIsNone() {
        for (int length = 0; length < FORMAT_1.length; length++) {
            assertThat(OrderBatch.read(Arrays.copyOf(FORMAT_1, length))).isEmpty();
        }
    }

    @Test
    void ordersAreTheSameByWhatTheySay() {
        String digest = Digests.ofOrder("{\"a\": [10, true], \"b\": \"ä\"}".getBytes(UTF_8));

        assertThat(digest).isEqualTo(Digests.of("{\"1:a[1E+1,true,],\"1:b\"1:ä}".getBytes(UTF_8)));
        assertThat(Digests.ofOrder("{\"b\":\"\\u00e4\",\r\n\"a\":[10.0,true]}".getBytes(StandardCharsets.UTF_16)))
                .isEqualTo(digest);
        assertThat(Digests.ofOrder("{\"a\": [true, 10], \"b\": \"ä\"}".getBytes(UTF_8)))
                .isNotEqualTo(digest);
        assertThat(Digests.ofOrder("{\"a\": [\"10\", true], \"b\": \"ä\"}".getBytes(UTF_8)))
                .isNotEqualTo(digest);
    }
}
