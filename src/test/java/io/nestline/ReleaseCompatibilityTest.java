package io.nestline;

import static org.assertj.core.api.Assertions.assertThat;

import io.nestline.release.Listing;
import io.nestline.release.SchemaListing;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Holds the product to what each release offered, as listed in {@code src/test/resources/release-*}. Additions pass.
 *
 * <p>To record a release, run this on its commit and check in the new folder:
 *
 * <pre>mvn test -Dtest=ReleaseCompatibilityTest -Drecord=release-2</pre>
 */
class ReleaseCompatibilityTest {
    private static final Path RESOURCES = Path.of("src/test/resources");

    @BeforeAll
    static void recordIfAsked() throws IOException {
        String release = System.getProperty("record");
        if (release != null) {
            assertThat(release).as("the folder to record").matches("release-[\\w.]+");
            Path folder = Files.createDirectories(RESOURCES.resolve(release));
            for (Listing listing : Listing.values()) {
                // Recording over a release would hide whatever has been removed since.
                Files.write(listing.fileIn(folder), listing.today(), StandardOpenOption.CREATE_NEW);
            }
        }
    }

    static List<Path> releases() throws IOException {
        try (Stream<Path> folders = Files.list(RESOURCES)) {
            return folders.filter(folder -> folder.getFileName().toString().startsWith("release-"))
                    .sorted()
                    .toList();
        }
    }

    static Stream<Arguments> listings() throws IOException {
        return releases().stream()
                .flatMap(release -> Stream.of(Listing.values()).map(listing -> Arguments.of(release, listing)));
    }

    @ParameterizedTest
    @MethodSource("listings")
    void allThatWasReleasedIsStillThere(Path release, Listing listing) throws IOException {
        List<String> released = Files.readAllLines(listing.fileIn(release));
        Set<String> today = listing.today();

        assertThat(released).isNotEmpty();
        assertThat(released.stream().filter(line -> !today.contains(line)))
                .as("what %s lists and the product has lost", listing.fileIn(release))
                .isEmpty();
    }

    @ParameterizedTest
    @MethodSource("releases")
    void anOrderNeedsNoFieldThatItCouldDoWithout(Path release) throws IOException {
        Set<String> released = Set.copyOf(Files.readAllLines(Listing.SCHEMAS.fileIn(release)));

        assertThat(SchemaListing.newlyRequiredOfOrders(released))
                .as("required fields that an order for %s may lack", release)
                .isEmpty();
    }
}
