package io.nestline.message;

/** Mirror (x becomes -x), rotate counter-clockwise by degrees about (0, 0), then move by (x, y). */
public record PlacementMessage(String orderId, String partId, double x, double y, double rotation, boolean mirrored) {}
