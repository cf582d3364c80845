package io.nestline.engine.rectangle;

/** The direction in which copies follow each other. */
enum Run {
    ALONG_X,
    ALONG_Y,
    /** A single copy runs in no direction, and an opening that sets no terms takes any. */
    ANY
}
