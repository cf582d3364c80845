package io.nestline.methods.decoder;

import io.nestline.methods.Parameter;
import io.nestline.methods.Values;
import io.nestline.methods.placing.Workshop;
import java.util.List;

/** The decoders by name. A new one is one more constant, and then runs with every sequence search. */
public enum Decoders {
    HULL_ROWS,
    FEATURE_MATCH,
    BOTTOM_LEFT;

    public static final List<Parameter> PARAMETERS = FeatureMatch.PARAMETERS;

    public Decoder<?> create(Workshop workshop, Values values) {
        return switch (this) {
            case HULL_ROWS -> new HullRows(workshop);
            case FEATURE_MATCH -> new FeatureMatch(workshop, values);
            case BOTTOM_LEFT -> new BottomLeft(workshop);
        };
    }
}
