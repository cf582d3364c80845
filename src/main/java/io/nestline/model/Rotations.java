package io.nestline.model;

import java.util.Arrays;
import java.util.List;

/** The angles at which a part may lie: within {@code toleranceDegrees} either side of one of {@code degrees}. */
public record Rotations(List<Double> degrees, double toleranceDegrees) {
    public static final Rotations QUARTER_TURNS = of(0, 90, 180, 270);
    public static final Rotations FREE = of(0).withTolerance(180);

    public Rotations {
        degrees = List.copyOf(degrees);
        if (degrees.isEmpty() || !(toleranceDegrees >= 0)) {
            throw new IllegalArgumentException("Rotations need at least one angle and a tolerance of 0 or more.");
        }
    }

    public static Rotations of(double... degrees) {
        return new Rotations(Arrays.stream(degrees).boxed().toList(), 0);
    }

    public Rotations withTolerance(double toleranceDegrees) {
        return new Rotations(degrees, toleranceDegrees);
    }

    public boolean isFree() {
        return toleranceDegrees >= 180;
    }
}
