package io.nestline.engine.pattern;

import io.nestline.engine.plan.Fill;
import io.nestline.engine.type.Blank;

/** One valid sheet. Immutable, and equal only to itself. */
public interface Pattern {
    Blank blank();

    Counts counts();

    /** As short as its pieces allow. */
    Fill fill();

    /** The same sheet, less the copies beyond those that are wanted of each item. */
    Pattern within(int[] wanted);

    /** A roll is paid for by its length. */
    default double cost() {
        return blank().stock().isRoll()
                ? blank().cost(fill().length())
                : blank().stock().cost();
    }
}
