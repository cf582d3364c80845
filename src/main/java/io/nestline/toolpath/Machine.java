package io.nestline.toolpath;

/**
 * A machine's profile. Lengths are in millimetres, and feeds in millimetres a minute.
 *
 * @param leadIn the length of the straight way in from the pierce; 0 starts on the outline
 * @param on the block that starts the beam, torch or spindle
 * @param markOn the same for marking; blank if the machine cannot mark
 * @param depth to cut down to from Z = 0, in passes; 0 for a machine that makes no Z moves
 */
public record Machine(
        String name,
        double kerf,
        double feed,
        double markFeed,
        double rapidFeed,
        double leadIn,
        double pierceSeconds,
        String on,
        String markOn,
        String off,
        double depth,
        double passDepth,
        double markDepth,
        double safeHeight,
        double plungeFeed) {}
