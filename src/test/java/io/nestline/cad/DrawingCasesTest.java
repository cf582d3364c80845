package io.nestline.cad;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.nestline.cad.file.DrawingFile;
import io.nestline.model.Mark;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Small drawings whose right readings are known. The folder's expected.json has each one and the reason for it. */
class DrawingCasesTest {
    private static final Path FOLDER = Path.of("src/test/resources/cases/drawings");

    private static JsonNode expected() throws IOException {
        return new ObjectMapper().readTree(FOLDER.resolve("expected.json").toFile());
    }

    static Stream<String> cases() throws IOException {
        return expected().properties().stream().map(Map.Entry::getKey);
    }

    @ParameterizedTest
    @MethodSource("cases")
    void isReadAsItsAuthorMeantIt(String name) throws IOException {
        JsonNode right = expected().get(name);
        Drawing drawing = DrawingFile.read(
                Files.readAllBytes(FOLDER.resolve(name)),
                name.endsWith(".svg") ? Drawing.Format.SVG : Drawing.Format.DXF,
                Drawing.Options.DEFAULT);

        assertThat(drawing.defects()).isEmpty();
        assertThat(drawing.parts())
                .as(right.get("why").asText())
                .hasSize(right.get("parts").size());
        for (int at = 0; at < drawing.parts().size(); at++) {
            Drawing.Piece part = drawing.parts().get(at);
            JsonNode wanted = right.get("parts").get(at);
            assertThat(part.shape().area()).isCloseTo(wanted.get("area").asDouble(), withinPercentage(0.3));
            assertThat(part.shape().holes()).hasSize(wanted.get("holes").asInt());
            assertThat(part.marks())
                    .filteredOn(Mark::slit)
                    .hasSize(wanted.path("slits").asInt());
            if (wanted.path("marks").asBoolean()) {
                assertThat(part.marks()).anyMatch(mark -> !mark.slit());
            }
        }
        if (right.has("says")) {
            assertThat(drawing.warnings())
                    .anyMatch(warning -> warning.contains(right.get("says").asText()));
        }
    }
}
