package io.nestline.verify;

import static io.nestline.model.Saw.FirstCut.ANY;
import static io.nestline.model.Saw.FirstCut.X;
import static io.nestline.model.Saw.FirstCut.Y;
import static org.assertj.core.api.Assertions.assertThat;

import io.nestline.geometry.Pose;
import io.nestline.geometry.Shape;
import io.nestline.geometry.Vertex;
import io.nestline.model.Cut;
import io.nestline.model.Layout;
import io.nestline.model.Nesting;
import io.nestline.model.Order;
import io.nestline.model.Part;
import io.nestline.model.Placement;
import io.nestline.model.Rotations;
import io.nestline.model.Saw;
import io.nestline.model.Stock;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Plans made by hand on a sheet of 200 by 100, with a spacing of 2. */
class SawRulesTest {
    private static final Stock SHEET = Stock.sheets("sheet", 200, 100);
    private static final Shape TRIANGLE =
            Shape.polygon(List.of(new Vertex(0, 0), new Vertex(30, 0), new Vertex(0, 30)));

    private final List<Placement> placements = new ArrayList<>();
    private final List<Cut> cuts = new ArrayList<>();

    private void place(Shape shape, double x, double y, double degrees) {
        Part part = Part.of("p" + placements.size(), shape, 1).withRotations(Rotations.FREE);
        placements.add(new Placement(part, new Pose(x, y, degrees, false)));
    }

    private void panel(double x, double y, double width, double height) {
        place(Shape.rectangle(width, height), x, y, 0);
    }

    private void alongX(double y, double fromX, double toX) {
        cuts.add(new Cut(fromX, y, toX, y));
    }

    private void alongY(double x, double fromY, double toY) {
        cuts.add(new Cut(x, fromY, x, toY));
    }

    private List<String> faults(int stages, Saw.FirstCut firstCut, boolean trim) {
        Order order = Order.of("o", placements.stream().map(Placement::part).toList(), List.of(SHEET))
                .withSpacing(2)
                .withGuillotine(true)
                .withSaw(new Saw(stages, firstCut, trim));
        double usedLength = placements.stream()
                .mapToDouble(placement -> placement.shape().bounds().maxX())
                .max()
                .orElseThrow();
        return Verifier.check(
                        order, new Nesting(List.of(new Layout(SHEET, 1, usedLength, placements, cuts)), List.of()))
                .stream()
                .map(Fault::message)
                .toList();
    }

    private static void assertFault(List<String> faults, String words) {
        assertThat(faults).singleElement().asString().contains(words);
    }

    /** One strip of 40 along x, with a part as high as it and a free place from x = 52 to 102. */
    private void ripAndCrosscut() {
        panel(0, 0, 50, 40);
        alongX(41, 0, 200);
        alongY(51, 0, 41);
        alongY(103, 0, 41);
    }

    @Test
    void ripsAndCrosscutsAreTwoStagesThatBeginAlongX() {
        ripAndCrosscut();
        panel(52, 0, 50, 40);
        panel(0, 42, 70, 30);
        alongX(73, 0, 200);
        alongY(71, 41, 73);

        assertThat(faults(2, X, false)).isEmpty();
        assertThat(faults(2, ANY, false)).isEmpty();
        assertFault(faults(2, Y, false), "cut 0 is of the first stage, but does not run along y");
        assertFault(faults(Saw.UNLIMITED, Y, false), "does not run along y");
    }

    @Test
    void aLowerPartInAStripNeedsATrimOrAThirdStage() {
        ripAndCrosscut();
        panel(52, 0, 50, 30);
        alongX(31, 51, 103);

        assertFault(faults(2, X, false), "cut 3 is of stage 3, but the saw has 2 stages");
        assertThat(faults(2, X, true)).isEmpty();
        assertThat(faults(3, X, false)).isEmpty();
        assertThat(faults(Saw.UNLIMITED, X, true)).isEmpty();
    }

    @Test
    void leavingTheTrimOutDoesNotSaveAStage() {
        ripAndCrosscut();
        panel(52, 0, 50, 30);

        assertFault(faults(2, X, false), "p1 (placement 1) is not cut to size");
        assertThat(faults(Saw.UNLIMITED, X, false)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"39.9995, 0", "39.998, 1"})
    void aPieceMayExceedItsPartByHalfTheSpacing(double height, int faults) {
        ripAndCrosscut();
        place(Shape.rectangle(height, 50), 102, 0, 90);

        assertThat(faults(2, X, false)).hasSize(faults);
    }

    @Test
    void onlyUprightRectanglesMustBeCutToSize() {
        ripAndCrosscut();
        place(Shape.rectangle(20, 10), 70, 5, 30);
        place(Shape.circle(0, 0, 10), 150, 20, 0);
        place(TRIANGLE, 10, 50, 0);

        assertThat(faults(2, X, false)).isEmpty();
    }

    @Test
    void aTrimDoesNotPartTwoParts() {
        ripAndCrosscut();
        panel(52, 0, 50, 19);
        panel(52, 21, 50, 19);
        alongX(20, 51, 103);

        assertFault(faults(2, X, true), "only in a piece with at most one part");
        assertThat(faults(3, X, false)).isEmpty();
    }

    @Test
    void aTrimIsOneStageOnly() {
        ripAndCrosscut();
        panel(52, 0, 40, 30);
        alongX(31, 51, 103);
        alongY(93, 0, 31);

        assertFault(faults(2, X, true), "cut 4 is of stage 4");
        assertThat(faults(3, X, true)).isEmpty();
    }

    @Test
    void aCutInWasteCountsToo() {
        ripAndCrosscut();
        alongX(20, 103, 200);

        assertFault(faults(2, X, false), "cut 3 is of stage 3");
        assertThat(faults(2, X, true)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"0", "0.002"})
    void aMitreNeedsNoStageOfItsOwn(double downTheCrosscut) {
        ripAndCrosscut();
        place(TRIANGLE, 52, 0, 0);
        cuts.add(new Cut(51, 41 - downTheCrosscut, 103, 0));

        assertThat(faults(2, X, false)).isEmpty();
    }

    @Test
    void aMitreCarriesOnTheStageOfTheEdgesThatItEndsOn() {
        ripAndCrosscut();
        cuts.add(new Cut(51, 40, 103, 0));
        alongY(77, 0, 20);

        assertFault(faults(2, X, false), "cut 4 is of stage 3");
        assertThat(faults(3, X, false)).isEmpty();
    }

    @Test
    void aFirstCutAslantRunsAlongNeitherAxis() {
        place(TRIANGLE, 0, 0, 0);
        cuts.add(new Cut(40, 0, 0, 40));

        assertThat(faults(2, ANY, false)).isEmpty();
        assertFault(faults(2, X, false), "along x");
        assertFault(faults(2, Y, false), "along y");
    }

    @Test
    void aSingleStripBeginsAcrossWithTheSecondStage() {
        panel(0, 1, 50, 98);
        alongY(51, 0, 100);
        assertThat(faults(2, X, false)).isEmpty();

        panel(52, 0, 50, 30);
        alongY(103, 0, 100);
        alongX(31, 51, 103);
        assertFault(faults(2, X, false), "cut 2 is of stage 3");
        assertThat(faults(2, X, true)).isEmpty();
        assertThat(faults(2, Y, false)).isEmpty();
    }

    @Test
    void aSingleStripAlongYBeginsAlongX() {
        panel(0, 0, 200, 40);
        alongX(41, 0, 200);

        assertThat(faults(2, Y, false)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        // The two overlap in y, or lie too close for a rip.
        "0, 30, 70, 0",
        "0, 41, 59, 0",
        // A rip fits between them, above them or below them.
        "0, 42, 58, 1",
        "0, 30, 68, 1",
        "2, 30, 70, 1"
    })
    void aSheetIsASingleStripOnlyIfNoRipFits(double firstY, double secondY, double secondHeight, int faults) {
        panel(0, firstY, 50, 40);
        panel(52, secondY, 50, secondHeight);
        alongY(51, 0, 100);

        assertThat(faults(Saw.UNLIMITED, X, false)).hasSize(faults);
    }
}
