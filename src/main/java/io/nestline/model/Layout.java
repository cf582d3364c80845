package io.nestline.model;

import io.nestline.geometry.Bounds;
import io.nestline.geometry.Shape;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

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

    /** Of the stock's size: cuts that differ by less than this differ by rounding. */
    private static final double ROUNDING = 1e-6;

    public Layout {
        placements = List.copyOf(placements);
        cuts = List.copyOf(cuts);
    }

    /** A layout that is cut along the parts' outlines. */
    public Layout(Stock stock, int repeat, double usedLength, List<Placement> placements) {
        this(stock, repeat, usedLength, placements, List.of());
    }

    /** Just as long as its parts and the margin need. */
    public static Layout of(Stock stock, int repeat, List<Placement> placements, double margin) {
        double right = placements.stream()
                .mapToDouble(placement -> placement
                        .part()
                        .shape()
                        .outer()
                        .placed(placement.pose())
                        .bounds()
                        .maxX())
                .max()
                .orElse(0);
        return new Layout(stock, repeat, right + margin, placements);
    }

    /** What is left for a machine to do: the copies that are cut already have become zones. */
    public Layout stillToCut() {
        Set<Position> cut = stock.fixed().stream()
                .filter(FixedPlacement::cut)
                .map(FixedPlacement::position)
                .collect(Collectors.toSet());
        if (cut.isEmpty()) {
            return this;
        }
        List<Zone> zones = new ArrayList<>(stock.zones());
        List<Placement> left = new ArrayList<>();
        for (Placement placement : placements) {
            if (cut.contains(Position.of(placement))) {
                zones.add(new Zone(Zone.BARRED, placement.shape()));
            } else {
                left.add(placement);
            }
        }
        return new Layout(stock.withZones(zones).withMaterial(material()), repeat, usedLength, left, cuts);
    }

    /** Of its parts, which all have the same. */
    public Material material() {
        return placements.isEmpty()
                ? stock.material()
                : placements.get(0).part().material();
    }

    /** What is left of one sheet beyond the used length; 0 if cuts run through that. */
    public double offcutArea() {
        return keepsOffcutWhole() ? stockArea() - usedArea() : 0;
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
        return stock.isRoll()
                ? Shape.rectangle(usedLength, stock.shape().extentY())
                : stock.shape().outline();
    }

    /** The stock up to the used length. */
    public double usedArea() {
        return stock.shape() instanceof StockShape.Irregular irregular
                ? irregular.outline().areaLeftOf(usedLength)
                : usedLength * stock.shape().extentY();
    }

    /** Of the cuts of one sheet. */
    public double sawLength() {
        return cuts.stream().mapToDouble(Cut::length).sum();
    }

    /**
     * Whether the cuts leave what lies beyond the used length in one piece. Full-length rips do not. Cuts may pass the
     * used length only up to a crosscut of the whole sheet, which lies in the spacing and takes the offcut off.
     */
    public boolean keepsOffcutWhole() {
        Bounds sheet = stock.shape().bounds();
        double slack = ROUNDING * Math.max(sheet.height(), usedLength - sheet.minX());
        double furthest = cuts.stream().mapToDouble(Cut::maxX).max().orElse(usedLength);
        return furthest <= usedLength + slack
                || cuts.stream()
                        .anyMatch(cut -> Math.min(cut.fromX(), cut.toX()) >= furthest - slack
                                && cut.length() >= sheet.height() - slack);
    }

    /** Of one sheet, or of the used length of a roll. */
    public double cost() {
        return stock.isRoll() ? stock.cost() * usedLength : stock.cost();
    }

    public double utilization() {
        return partArea() / stockArea();
    }
}
