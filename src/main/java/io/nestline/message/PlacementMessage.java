package io.nestline.message;

/** Mirror (x becomes -x), rotate counter-clockwise by degrees about (0, 0), then move by (x, y). The numbers are boxed so that a missing one is refused, not read as 0. */
public record PlacementMessage(String orderId, String partId, Double x, Double y, Double rotation, boolean mirrored) {}
