package io.nestline.model;

import java.util.List;

/**
 * The parts on one sheet or roll.
 *
 * @param repeat how many identical sheets to cut
 * @param usedLength the largest x that a part reaches, plus the margin
 */
public record Layout(Stock stock, int repeat, double usedLength, List<Placement> placements) {
    public Layout {
        placements = List.copyOf(placements);
    }

    /** Of one sheet, less holes. */
    public double partArea() {
        return placements.stream()
                .mapToDouble(placement -> placement.part().shape().area())
                .sum();
    }

    /** Of one sheet; a roll counts up to the used length. */
    public double stockArea() {
        return stock.isRoll()
                ? usedArea()
                : stock.shape().extentX() * stock.shape().extentY();
    }

    /** The stock up to the used length. */
    public double usedArea() {
        return usedLength * stock.shape().extentY();
    }

    /** Of one sheet, or of the used length of a roll. */
    public double cost() {
        return stock.isRoll() ? stock.cost() * usedLength : stock.cost();
    }

    public double utilization() {
        return partArea() / stockArea();
    }
}
