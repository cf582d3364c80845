package io.nestline.output;

import io.nestline.geometry.Shape;
import io.nestline.model.Layout;
import java.util.List;

/**
 * A verified layout, with what its files say beside its geometry.
 *
 * @param last whether it is the last of its material, the one whose offcut is kept if it is whole
 * @param remnants the outlines of those that are worth keeping, where they lie
 */
public record FinishedLayout(String id, Layout layout, double utilization, boolean last, List<Shape> remnants) {}
