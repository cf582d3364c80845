package io.nestline.output;

import io.nestline.geometry.Bounds;
import io.nestline.model.Layout;
import java.util.List;

/**
 * A verified layout, with what its files say beside its geometry.
 *
 * @param last whether it is the last of its material, the one whose offcut is kept if it is whole
 * @param remnants where those lie that are worth keeping
 */
public record FinishedLayout(String id, Layout layout, double utilization, boolean last, List<Bounds> remnants) {}
