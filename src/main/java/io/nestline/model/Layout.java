package io.nestline.model;

import io.nestline.geometry.Shape;
import java.util.List;

/**
 * The parts on one sheet or roll.
 *
 * @param repeat how many identical sheets to cut
 * @param usedLength the largest x that a part reaches, plus the margin
 * @param cuts of a guillotine order, in the order of cutting
 */
public record Layout(Stock stock, int repeat, double usedLength, List<Placement> placements, List<Cut> cuts) {
    /** Near the start of every file that is written of a layout, in a comment. */
    public static final String SIGNATURE = "by Nestline";

    public Layout {
        placements = List.copyOf(placements);
        cuts = List.copyOf(cuts);
    }

    /** A layout that is cut along the parts' outlines. */
    public Layout(Stock stock, int repeat, double usedLength, List<Placement> placements) {
        this(stock, repeat, usedLength, placements, List.of());
    }

    /** Of one sheet, less holes. */
    public double partArea() {
        return placements.stream()
                .mapToDouble(placement -> placement.part().shape().area())
                .sum();
    }

    /** Of one sheet; a roll counts up to the used length. */
    public double stockArea() {
        return stock.isRoll() ? usedArea() : stock.shape().area();
    }

    /** Of one sheet; a roll up to the used length. */
    public Shape stockOutline() {
        return stock.shape() instanceof StockShape.Irregular irregular
                ? irregular.outline()
                : Shape.rectangle(
                        stock.isRoll() ? usedLength : stock.shape().extentX(),
                        stock.shape().extentY());
    }

    /** The stock up to the used length. */
    public double usedArea() {
        return stock.shape() instanceof StockShape.Irregular irregular
                ? irregular.outline().areaLeftOf(usedLength)
                : usedLength * stock.shape().extentY();
    }

    /** Of one sheet, or of the used length of a roll. */
    public double cost() {
        return stock.isRoll() ? stock.cost() * usedLength : stock.cost();
    }

    public double utilization() {
        return partArea() / stockArea();
    }
}
