package io.nestline.output;

import java.util.List;
import java.util.function.DoubleUnaryOperator;

/** Utilisation against time as an SVG chart. Time is on a log scale, as most is won in the first moments. */
public final class ConvergencePlot {
    /** Utilisation, from 0 to 1, by seconds. */
    public record Curve(String name, DoubleUnaryOperator utilization) {}

    private static final int LEFT = 56;
    private static final int TOP = 24;
    private static final int WIDTH = 640;
    private static final int HEIGHT = 400;
    private static final int LEGEND_WIDTH = 220;
    private static final int LINE = 20;
    private static final int DECADES = 2;
    private static final int POINTS = 160;

    private ConvergencePlot() {}

    public static String draw(List<Curve> curves, double seconds) {
        double worst = curves.stream()
                .mapToDouble(curve -> 100 * curve.utilization.applyAsDouble(seconds))
                .min()
                .orElse(0);
        int floor = Math.max(0, 10 * ((int) (worst / 10) - 1));
        StringBuilder svg = new StringBuilder("<svg xmlns=\"http://www.w3.org/2000/svg\" viewBox=\"0 0 "
                + (LEFT + WIDTH + LEGEND_WIDTH) + " " + (TOP + Math.max(HEIGHT + 50, LINE * curves.size()))
                + "\" font-family=\"sans-serif\" font-size=\"12\">\n"
                + "<rect width=\"100%\" height=\"100%\" fill=\"#fff\"/>\n");
        for (int percent = floor; percent <= 100; percent += 5) {
            rule(svg, LEFT, y(percent, floor), LEFT + WIDTH, y(percent, floor));
            label(svg, LEFT - 8, y(percent, floor) + 4, "end", percent + "%");
        }
        for (double share : new double[] {0.01, 0.02, 0.05, 0.1, 0.2, 0.5, 1}) {
            double x = LEFT + WIDTH * (1 + Math.log10(share) / DECADES);
            rule(svg, x, TOP, x, TOP + HEIGHT);
            label(svg, x, TOP + HEIGHT + 18, "middle", Svg.number(share * seconds, 3) + " s");
        }
        label(
                svg,
                LEFT + WIDTH / 2.0,
                TOP + HEIGHT + 40,
                "middle",
                "Net utilisation by search time, mean of the seeds");
        for (int index = 0; index < curves.size(); index++) {
            Curve curve = curves.get(index);
            svg.append("<path fill=\"none\" stroke-width=\"2.5\" stroke=\"" + Palette.colour(index) + "\" d=\"");
            for (int point = 0; point <= POINTS; point++) {
                double share = point / (double) POINTS;
                double percent = 100 * curve.utilization.applyAsDouble(seconds * Math.pow(10, DECADES * (share - 1)));
                svg.append(point == 0 ? 'M' : 'L')
                        .append(Svg.pixels(LEFT + WIDTH * share) + " "
                                + Svg.pixels(y(Math.max(floor, percent), floor)));
            }
            svg.append("M" + (LEFT + WIDTH + 16) + " " + (TOP + LINE * index) + "h20\"/>\n");
            label(svg, LEFT + WIDTH + 42, TOP + LINE * index + 4, "start", Svg.shortened(curve.name, 24));
        }
        return svg.append("</svg>\n").toString();
    }

    private static double y(double percent, int floor) {
        return TOP + HEIGHT * (100 - percent) / (100 - floor);
    }

    private static void rule(StringBuilder svg, double fromX, double fromY, double toX, double toY) {
        svg.append("<path stroke=\"#e3e6ea\" d=\"M" + Svg.pixels(fromX) + " " + Svg.pixels(fromY) + "L"
                + Svg.pixels(toX) + " " + Svg.pixels(toY) + "\"/>\n");
    }

    private static void label(StringBuilder svg, double x, double y, String anchor, String text) {
        svg.append("<text x=\"" + Svg.pixels(x) + "\" y=\"" + Svg.pixels(y) + "\" text-anchor=\"" + anchor + "\">"
                + Svg.escaped(text) + "</text>\n");
    }
}
