package io.nestline.methods.decoder;

import io.nestline.engine.type.Kind;
import io.nestline.methods.placing.Draft;
import java.util.List;

/**
 * Builds a layout one copy at a time. For one thread.
 *
 * @param <S> the state after some copies. It must be immutable, as the sequence cache resumes from it.
 */
public interface Decoder<S> {
    S empty();

    /** The equally good states with one more copy; at least one. */
    List<S> extend(S state, Kind kind);

    Draft draft(S state);

    /** What the search minimises; never negative. By default the stock consumed, in percent of the parts' area. */
    default double cost(S state, double partArea) {
        return 100 * draft(state).consumption() / partArea;
    }

    /** An estimate of the heap that the state takes beyond its predecessor. */
    int bytes(S state);
}
