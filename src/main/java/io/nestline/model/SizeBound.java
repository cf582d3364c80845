package io.nestline.model;

import io.nestline.geometry.Bounds;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;

/**
 * A bound from the sizes of rectangles, such as that no two of over half a sheet each way can share one. It rescales
 * widths and heights by functions under which all that fitted a sheet still does, and then adds up areas (Fekete and
 * Schepers, 2004; Carlier, Clautiaux and Moukrim, 2007).
 */
final class SizeBound {
    /** A rectangle at one turn on one sheet, with its sides as shares of the sheet's. */
    private record Fit(int part, int sheet, double width, double height) {}

    /** Bounds the time, which every order pays before its search starts. */
    private static final double MOST_STEPS = 1.5e6;

    /** More of these, or of the divisions, may tighten the bound, and cost time by their square. */
    private static final int MOST_THRESHOLDS = 16;

    private static final int MOST_DIVISIONS = 5;
    private static final double ROUNDING = 1e-9;

    private final List<Stock> sheets;
    private final List<Part> parts = new ArrayList<>();
    private final List<Fit> fits = new ArrayList<>();

    SizeBound(Order order, List<Stock> sheets) {
        this.sheets = sheets;
        // Corner to corner, two parts that are not sawn may be nearer than the spacing along both axes.
        double padding = order.guillotine() ? order.spacing() : order.spacing() / Math.sqrt(2);
        boolean affordable = (double) sheets.size() * order.parts().size() < MOST_STEPS / 20;
        for (Part part : affordable && sheets.stream().noneMatch(Stock::isRoll) ? order.parts() : List.<Part>of()) {
            List<Bounds> boxes = boxes(part, order);
            for (int sheet = 0; sheet < sheets.size(); sheet++) {
                StockShape shape = sheets.get(sheet).shape();
                double width = shape.extentX() - 2 * order.margin() + padding;
                double height = shape.extentY() - 2 * order.margin() + padding;
                for (Bounds box : boxes) {
                    double slack = order.units().tolerance();
                    if (box.width() + padding <= width + slack && box.height() + padding <= height + slack) {
                        fits.add(new Fit(
                                parts.size(),
                                sheet,
                                Math.min(1, (box.width() + padding) / width),
                                Math.min(1, (box.height() + padding) / height)));
                    }
                }
            }
            parts.add(part);
        }
    }

    /** The boxes that a part takes up whole, one for each turn; none if it may lie in another way. */
    private static List<Bounds> boxes(Part part, Order order) {
        Bounds box = part.shape().bounds();
        double covered = order.guillotine() || !part.fillHoles()
                ? part.shape().outer().signedArea()
                : part.shape().area();
        boolean boxed = covered > (1 - ROUNDING) * box.width() * box.height();
        Rotations rotations = part.rotations();
        if (!boxed
                || rotations.toleranceDegrees() > 0
                || rotations.degrees().stream().anyMatch(turn -> turn % 90 != 0)) {
            return List.of();
        }
        return rotations.degrees().stream()
                .map(turn -> turn % 180 == 0 ? box : new Bounds(0, 0, box.height(), box.width()))
                .distinct()
                .toList();
    }

    /** The least that the sheets can add up to, at a price for each. */
    double least(ToDoubleFunction<Stock> price) {
        int functions = (int) Math.sqrt(MOST_STEPS / Math.max(1, fits.size()));
        double[] prices = sheets.stream().mapToDouble(price).toArray();
        List<double[]> heights = rescaled(Fit::height, functions);
        double most = 0;
        double[] shares = new double[parts.size()];
        for (double[] width : rescaled(Fit::width, functions)) {
            for (double[] height : heights) {
                Arrays.fill(shares, Double.POSITIVE_INFINITY);
                for (int at = 0; at < width.length; at++) {
                    Fit fit = fits.get(at);
                    shares[fit.part] = Math.min(shares[fit.part], prices[fit.sheet] * width[at] * height[at]);
                }
                double total = 0;
                for (int part = 0; part < shares.length; part++) {
                    total += Double.isFinite(shares[part]) ? parts.get(part).quantity() * shares[part] : 0;
                }
                most = Math.max(most, total);
            }
        }
        return most;
    }

    /** One side of each fit, under each of up to so many functions. */
    private List<double[]> rescaled(ToDoubleFunction<Fit> side, int most) {
        double[] sides = fits.stream().mapToDouble(side).toArray();
        List<DoubleUnaryOperator> functions = new ArrayList<>(List.of(size -> size));
        for (int divisions = 1; divisions <= MOST_DIVISIONS; divisions++) {
            functions.add(roundedDown(divisions));
        }
        double[] small = Arrays.stream(sides)
                .filter(size -> size <= 0.5)
                .distinct()
                .sorted()
                .toArray();
        int count = Math.min(small.length, Math.min(MOST_THRESHOLDS, (most - functions.size()) / 2));
        for (int step = 1; step <= count; step++) {
            double threshold = small[step * small.length / count - 1];
            functions.add(size -> size > 1 - threshold + ROUNDING ? 1 : size < threshold ? 0 : size);
            functions.add(counted(threshold));
        }
        return functions.stream()
                .map(function -> Arrays.stream(sides).map(function).toArray())
                .toList();
    }

    private static DoubleUnaryOperator roundedDown(int divisions) {
        return size -> {
            double parts = size * (divisions + 1);
            return Math.abs(parts - Math.rint(parts)) < ROUNDING ? size : Math.floor(parts) / divisions;
        };
    }

    /** A size as the pieces of the threshold that it holds, or above a half as those that it shuts out. */
    private static DoubleUnaryOperator counted(double threshold) {
        double all = Math.floor(1 / threshold + ROUNDING);
        return size -> size > 0.5 + ROUNDING
                ? 1 - Math.floor((1 - size) / threshold + ROUNDING) / all
                : size < 0.5 - ROUNDING ? Math.floor(size / threshold + ROUNDING / 1000) / all : 0.5;
    }
}
