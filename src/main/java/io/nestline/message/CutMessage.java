package io.nestline.message;

import io.nestline.model.Cut;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A guillotine cut, from one edge of a piece of stock to another. */
public record CutMessage(double fromX, double fromY, double toX, double toY) {
    public static CutMessage of(Cut cut) {
        return new CutMessage(cut.fromX(), cut.fromY(), cut.toX(), cut.toY());
    }

    public static List<Cut> toCuts(@Nullable List<CutMessage> cuts) {
        return cuts == null
                ? List.of()
                : cuts.stream()
                        .map(cut -> new Cut(cut.fromX, cut.fromY, cut.toX, cut.toY))
                        .toList();
    }
}
