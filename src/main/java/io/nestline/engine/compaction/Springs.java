package io.nestline.engine.compaction;

/** The springs between two bodies that are near each other. */
interface Springs {
    /** Books the springs that are pressed where the bodies now lie. */
    void press();

    /** Makes the springs of a pair. */
    interface Maker {
        Springs between(Bodies bodies, int first, int second);
    }
}
