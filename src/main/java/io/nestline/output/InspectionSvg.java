package io.nestline.output;

import io.nestline.geometry.Bounds;
import io.nestline.geometry.Edge;
import io.nestline.geometry.Shape;
import io.nestline.geometry.Trail;
import io.nestline.geometry.Vertex;
import java.util.List;
import java.util.stream.Stream;

/** Shows what was read from a drawing: parts filled, marks in blue, stray lines in red, and a numbered ring on each fault. */
public final class InspectionSvg {
    private static final int PAGE = 1100;
    private static final int BORDER = 36;
    private static final int LINE = 18;
    private static final int CAPTION_LETTERS = 170;

    private InspectionSvg() {}

    /** The captions go below the picture. */
    public static String draw(
            List<Shape> parts, List<Trail> marks, List<Trail> strays, List<Vertex> faults, List<String> captions) {
        Bounds bounds = Stream.concat(
                        parts.stream().map(Shape::bounds),
                        strays.stream().flatMap(stray -> stray.edges().stream()).map(Edge::bounds))
                .reduce(Bounds::including)
                .orElse(new Bounds(0, 0, 10, 1));
        double scale = Math.min(PAGE / bounds.width(), 0.75 * PAGE / bounds.height());
        double bottom = BORDER + scale * bounds.height();
        double left = BORDER - scale * bounds.minX();
        double top = bottom + scale * bounds.minY();
        StringBuilder svg = new StringBuilder("<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"" + (PAGE + 2 * BORDER)
                + "\" height=\"" + Svg.pixels(bottom + BORDER + LINE * (captions.size() + 1))
                + "\" font-family=\"sans-serif\" font-size=\"12\">\n<rect width=\"100%\" height=\"100%\" fill=\"#fff\"/>\n"
                + "<g transform=\"translate(" + Svg.pixels(left) + " " + Svg.pixels(top) + ") scale("
                + Svg.number(scale, 9) + " "
                + Svg.number(-scale, 9) + ")\" stroke-width=\"" + Svg.number(1 / scale, 9)
                + "\" fill=\"none\" fill-rule=\"evenodd\">\n");
        for (int part = 0; part < parts.size(); part++) {
            svg.append("<path stroke=\"#1f2a37\" fill=\"" + Palette.colour(part) + "\" d=\"" + Svg.path(parts.get(part))
                    + "\"><title>#" + (part + 1) + "</title></path>\n");
        }
        marks.forEach(mark -> svg.append("<path stroke=\"" + Palette.MARK + "\" d=\"" + Svg.path(mark) + "\"/>\n"));
        strays.forEach(stray -> svg.append("<path stroke=\"#d12f28\" d=\"" + Svg.path(stray) + "\"/>\n"));
        svg.append("</g>\n");
        for (int fault = 0; fault < faults.size(); fault++) {
            svg.append("<g transform=\"translate("
                    + Svg.pixels(left + scale * faults.get(fault).x()) + " "
                    + Svg.pixels(top - scale * faults.get(fault).y())
                    + ")\"><circle r=\"11\" fill=\"none\" stroke=\"#d12f28\" stroke-width=\"2\"/>"
                    + "<text x=\"13\" y=\"-9\" fill=\"#d12f28\" font-weight=\"bold\">" + (fault + 1) + "</text></g>\n");
        }
        for (int line = 0; line < captions.size(); line++) {
            svg.append("<text x=\"" + BORDER + "\" y=\"" + Svg.pixels(bottom + BORDER + LINE * line) + "\">"
                    + Svg.escaped(Svg.shortened(captions.get(line), CAPTION_LETTERS)) + "</text>\n");
        }
        return svg.append("</svg>\n").toString();
    }
}
