package io.nestline.job;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.nestline.job.result.JobOutput;
import io.nestline.job.result.ResultCheck;
import io.nestline.machine.Machines;
import io.nestline.message.LayoutMessage;
import io.nestline.message.PlacementMessage;
import io.nestline.message.ResultMessage;
import io.nestline.message.Status;
import io.nestline.message.error.InvalidOrderException;
import io.nestline.message.json.MessageJson;
import io.nestline.message.order.OrderDocument;
import io.nestline.model.Layout;
import io.nestline.model.Nesting;
import io.nestline.model.Order;
import io.nestline.model.Placement;
import io.nestline.output.Output;
import io.nestline.reading.OrderReader;
import io.nestline.verify.Fault;
import io.nestline.verify.Verifier;
import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Orders that bring placements along. */
class FixedAndStartTest {
    private static final String HOOKS =
            "{'id': 'hook', 'quantity': %d, 'rotations': 'free', 'shape': {'type': 'polygon', 'outer': [[0, 0], [47, 3], [41, 19], [17, 13], [11, 37], [-3, 29]]}}";
    private static final String RING =
            "{'id': 'ring', 'shape': {'type': 'polygon', 'outer': [[0, 0], [150, 0], [150, 150], [0, 150]], 'holes': [[[15, 15], [135, 15], [135, 135], [15, 135]]]}}";

    private static String stock(String fixed) {
        return "'stock': [{'id': 'new', 'shape': {'type': 'rectangle', 'width': 160, 'height': 160}}, {'id': 'begun', 'shape': {'type': 'rectangle', 'width': 160, 'height': 160}, 'fixed': ["
                + fixed + "]}]";
    }

    private static JobOutput nest(OrderDocument order) {
        JobOutput output = ShopFiles.nest(order);
        assertThat(output.result().errors()).isEmpty();
        assertThat(ResultCheck.check(order, output.result(), Machines::supplied))
                .isEmpty();
        return output;
    }

    private static JobOutput resumed(String fields, JobOutput earlier, long evaluations) throws IOException {
        String layouts = earlier.result().layouts().stream()
                .map(layout -> new String(MessageJson.write(layout), UTF_8))
                .collect(Collectors.joining(","));
        byte[] json = ("{'orderId': 'T', 'search': {'seed': 2, 'timeLimitSeconds': 600, 'maxEvaluations': "
                        + evaluations + ", 'start': [" + layouts + "]}, " + fields + "}")
                .replace('\'', '"')
                .getBytes(UTF_8);
        assertThat(SchemasTest.violations("order", json)).isEmpty();
        return nest(OrderReader.read(json));
    }

    @Test
    void partsGoAroundAndIntoFixedOnesWhichCountAndStay() throws IOException {
        JobOutput output = nest(Shop.order("'spacing': 2, 'margin': 2, 'parts': [" + RING + ", " + HOOKS.formatted(4)
                + "], "
                + stock("{'partId': 'ring', 'x': 5, 'y': 5}, {'partId': 'hook', 'x': 70, 'y': 60, 'rotation': 17.5}")));

        assertThat(output.result().layouts()).singleElement().satisfies(layout -> {
            assertThat(layout.stockId()).isEqualTo("begun");
            assertThat(layout.placements())
                    .hasSize(5)
                    .contains(new PlacementMessage("T", "hook", 70.0, 60.0, 17.5, false));
        });
        assertThat(SchemasTest.violations(
                        "layout", MessageJson.write(output.layouts().get(0))))
                .isEmpty();
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 2})
    void aCopyThatIsCutAlreadyIsNotCutAgain(int hooks) {
        String fields = "'spacing': 2, 'margin': 2, 'machine': 'laser', 'parts': [" + RING + ", "
                + HOOKS.formatted(hooks) + "], " + stock("{'partId': 'ring', 'x': 5, 'y': 5, 'cut': true}");
        LayoutMessage layout =
                nest(Shop.order("'outputs': ['gcode'], " + fields)).layouts().get(0);
        LayoutMessage plain = MessageJson.read(
                MessageJson.write(nest(Shop.order(fields)).layouts().get(0)), LayoutMessage.class);

        assertThat(layout.file(Output.GCODE).lines().filter(line -> line.startsWith("(part ")))
                .hasSize(hooks)
                .doesNotContain("(part ring)");
        assertThat(ShopFiles.reprint(plain, Output.GCODE)).isEqualTo(layout.file(Output.GCODE));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "{'partId': 'hook', 'x': 20, 'y': 20}, {'partId': 'hook', 'x': 22, 'y': 22}|stock[1].fixed[0]|The other is stock[1].fixed[1]",
                "{'partId': 'hook', 'x': 150, 'y': 20}|stock[1].fixed[0]|hook",
                "{'partId': 'ring', 'x': 5, 'y': 5, 'mirrored': true}|stock[1].fixed[0]|mirrored",
                "{'partId': 'hock', 'x': 20, 'y': 20}|stock[1].fixed[0].partId|no part",
                "{'partId': 'ring', 'x': 5, 'y': 5}, {'partId': 'ring', 'x': 5, 'y': 5}|stock[1].fixed[1].partId|Raise the quantity"
            })
    void aFixedCopyThatBreaksARuleIsRefusedWithItsPath(String fixed, String path, String words) {
        assertThatThrownBy(() -> NestJob.check(
                        Shop.order("'parts': [" + RING + ", " + HOOKS.formatted(4) + "], " + stock(fixed)),
                        Machines::supplied))
                .isInstanceOfSatisfying(
                        InvalidOrderException.class,
                        refusal -> assertThat(refusal.errors())
                                .anyMatch(error -> error.path().equals(path)
                                        && error.message().contains(words)));
    }

    @Test
    void theVerifierMissesAFixedCopyThatHasMoved() {
        Order order = Shop.order("'parts': [" + RING + "], " + stock("{'partId': 'ring', 'x': 5, 'y': 5}"))
                .order();
        Layout moved = Layout.of(
                order.stock().get(1), 1, List.of(new Placement(order.parts().get(0), Shop.at(4, 5))), 0);

        assertThat(Verifier.check(order, new Nesting(List.of(moved), List.of())))
                .extracting(Fault::kind)
                .containsExactly(Fault.Kind.FIXED);
    }

    static Stream<String> orders() {
        String plates = "'spacing': 4, 'parts': [" + Shop.plates(120, 95, 17) + ", " + Shop.plates(70, 44, 23) + "], "
                + Shop.sheet(500, 300);
        return Stream.of(
                "'spacing': 1, 'parts': [" + HOOKS.formatted(15)
                        + "], 'stock': [{'id': 'coil', 'shape': {'type': 'roll', 'width': 130}}]",
                "'spacing': 1, 'parts': [" + HOOKS.formatted(40) + "], " + Shop.sheet(140, 110),
                plates,
                plates + ", 'guillotine': true",
                plates + ", 'commonLine': true");
    }

    @ParameterizedTest
    @MethodSource("orders")
    void aSearchNeverEndsWorseThanItsStart(String fields) throws IOException {
        JobOutput first = nest(Shop.order(fields));

        for (long evaluations : List.of(1L, 20_000L)) {
            ResultMessage second = resumed(fields, first, evaluations).result();
            assertThat(second.metrics().netUtilization())
                    .isGreaterThan(first.result().metrics().netUtilization() - 1e-9);
            assertThat(second.warnings()).noneMatch(warning -> warning.contains("earlier"));
        }
    }

    @ParameterizedTest
    @MethodSource("orders")
    void whatNoLongerFitsIsDropped(String fields) throws IOException {
        JobOutput first = nest(Shop.order(fields));

        for (String changed : List.of(
                fields.replaceFirst("'spacing': \\d", "'spacing': 9"),
                fields.replaceFirst("'quantity': \\d+", "'quantity': 7"),
                fields.replaceFirst("'id': '(s|coil)'", "'id': 'other'"))) {
            ResultMessage second = resumed(changed, first, 2000).result();
            assertThat(second.status()).isEqualTo(Status.COMPLETE);
            assertThat(second.warnings()).anyMatch(warning -> warning.contains("earlier"));
        }
    }

    @Test
    void whatStillFitsStaysWhenCopiesAreAdded() throws IOException {
        String fields = orders().findFirst().orElseThrow();
        JobOutput first = nest(Shop.order(fields));

        List<PlacementMessage> placements =
                resumed(fields.replace("'quantity': 15", "'quantity': 16"), first, 1).result().layouts().stream()
                        .flatMap(layout -> layout.placements().stream())
                        .toList();

        assertThat(placements).hasSize(16);
        assertThat(first.result().layouts().get(0).placements())
                .allMatch(before -> placements.stream()
                        .anyMatch(after -> Math.hypot(after.x() - before.x(), after.y() - before.y()) < 1e-6));
    }
}
