package io.nestline.cad.svg;

import io.nestline.cad.DrawingException;
import io.nestline.cad.sketch.Sketch;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.batik.parser.AWTTransformProducer;
import org.apache.batik.parser.ParseException;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** An SVG element's attributes, as lengths, transforms and path data. */
record SvgElement(Element xml, double pixelsPerInch) {
    private static final Pattern LENGTH =
            Pattern.compile("([-+]?[\\d.]{1,40}(?:[eE][-+]?\\d{1,3})?) ?([a-zA-Z%]{0,2})");

    /** Browsers pass over a comma before a command or the end, and Batik does not. */
    private static final Pattern STRAY_COMMA = Pattern.compile(",(?=\\s*+([a-zA-Z]|$))");

    private static final Map<String, Double> PER_INCH =
            Map.of("mm", 25.4, "cm", 2.54, "in", 1.0, "pt", 72.0, "pc", 6.0);

    /** Without a namespace prefix that is SVG's own. */
    static String nameOf(Element xml) {
        return xml.getTagName().startsWith("svg:") ? xml.getTagName().substring(4) : xml.getTagName();
    }

    static List<Element> descendants(Element xml) {
        NodeList all = xml.getElementsByTagName("*");
        return IntStream.range(0, all.getLength())
                .mapToObj(at -> (Element) all.item(at))
                .toList();
    }

    String name() {
        return nameOf(xml);
    }

    /** Another element of the same document. */
    SvgElement other(Element element) {
        return new SvgElement(element, pixelsPerInch);
    }

    String link() {
        return has("href") ? text("href") : text("xlink:href");
    }

    /** As for a browser in English, which has none of the extensions that Illustrator asks for. */
    boolean meetsConditions() {
        return !xml.hasAttribute("requiredExtensions")
                && (!xml.hasAttribute("systemLanguage")
                        || Arrays.stream(text("systemLanguage").split(",", -1))
                                .anyMatch(language -> language.strip().matches("(?i)en(-.*)?")));
    }

    String text(String attribute) {
        return xml.getAttribute(attribute).strip();
    }

    boolean has(String attribute) {
        return !text(attribute).isEmpty() && !text(attribute).equals("auto");
    }

    /** In user units; a percentage is of {@code whole}. */
    double length(String attribute, double whole, double byDefault) {
        if (!has(attribute)) {
            return byDefault;
        }
        try {
            return pixels(text(attribute), whole);
        } catch (IllegalArgumentException noLength) {
            throw refusal(attribute);
        }
    }

    /**
     * A length in user units; a percentage is of {@code whole}.
     *
     * @throws IllegalArgumentException if it is none
     */
    double pixels(String text, double whole) {
        Matcher length = LENGTH.matcher(text);
        if (!length.matches()) {
            throw new IllegalArgumentException(text);
        }
        double number = Double.parseDouble(length.group(1));
        String unit = length.group(2).toLowerCase(Locale.ROOT);
        Double perInch = PER_INCH.get(unit);
        if (perInch != null) {
            return number * (pixelsPerInch / perInch);
        }
        return switch (unit) {
            case "", "px" -> number;
            case "%" -> number * whole / 100;
            default -> throw new IllegalArgumentException(text);
        };
    }

    /** What percentages refer to inside a viewport of this size. As in CSS, it starts at 0 wherever the view box does. */
    Rectangle2D view(double width, double height) {
        double[] box = viewBox();
        return new Rectangle2D.Double(0, 0, box.length > 0 ? box[2] : width, box.length > 0 ? box[3] : height);
    }

    /** The left, top, width and height of the view box, or nothing. */
    double[] viewBox() {
        if (!has("viewBox")) {
            return new double[0];
        }
        try {
            double[] box = Arrays.stream(text("viewBox").split("[\\s,]+", -1))
                    .mapToDouble(Double::parseDouble)
                    .toArray();
            if (box.length == 4 && box[2] > 0 && box[3] > 0) {
                return box;
            }
        } catch (NumberFormatException notANumber) {
            // Refused below, as an empty box is.
        }
        throw refusal("viewBox");
    }

    /** From the view box into a viewport of this size. */
    AffineTransform viewport(double width, double height) {
        double[] box = viewBox();
        if (box.length == 0) {
            return new AffineTransform();
        }
        String aspect = text("preserveAspectRatio");
        double scaleX = width / box[2];
        double scaleY = height / box[3];
        if (!aspect.contains("none")) {
            scaleX = aspect.contains("slice") ? Math.max(scaleX, scaleY) : Math.min(scaleX, scaleY);
            scaleY = scaleX;
        }
        double left = (width - scaleX * box[2]) * (aspect.contains("xMin") ? 0 : aspect.contains("xMax") ? 1 : 0.5);
        double top = (height - scaleY * box[3]) * (aspect.contains("YMin") ? 0 : aspect.contains("YMax") ? 1 : 0.5);
        return new AffineTransform(scaleX, 0, 0, scaleY, left - scaleX * box[0], top - scaleY * box[1]);
    }

    AffineTransform transform() {
        try {
            return has("transform") && !text("transform").equals("none")
                    ? AWTTransformProducer.createAffineTransform(text("transform"))
                    : new AffineTransform();
        } catch (ParseException | IllegalArgumentException broken) {
            throw refusal("transform");
        }
    }

    /** A basic shape as the path that the SVG standard makes of it; empty if it has no size. */
    String pathData(double pageWidth, double pageHeight) {
        double x = length(name().equals("rect") ? "x" : "cx", pageWidth, 0);
        double y = length(name().equals("rect") ? "y" : "cy", pageHeight, 0);
        double radius = length("r", Math.hypot(pageWidth, pageHeight) / Math.sqrt(2), 0);
        double radiusX = length("rx", pageWidth, length("ry", pageHeight, radius));
        double radiusY = length("ry", pageHeight, radiusX);
        return switch (name()) {
            case "path" ->
                text("d").equals("none") ? "" : STRAY_COMMA.matcher(text("d")).replaceAll(" ");
            case "polyline" -> points("");
            case "polygon" -> points("Z");
            case "line" ->
                "M" + length("x1", pageWidth, 0) + " " + length("y1", pageHeight, 0) + " " + length("x2", pageWidth, 0)
                        + " " + length("y2", pageHeight, 0);
            case "rect" ->
                rounded(x, y, length("width", pageWidth, 0), length("height", pageHeight, 0), radiusX, radiusY);
            default -> rounded(x - radiusX, y - radiusY, 2 * radiusX, 2 * radiusY, radiusX, radiusY);
        };
    }

    private String points(String ending) {
        return has("points")
                ? STRAY_COMMA.matcher("M" + text("points") + ending).replaceAll(" ")
                : "";
    }

    private static String rounded(double x, double y, double width, double height, double wantedX, double wantedY) {
        if (!(width > 0 && height > 0)) {
            return "";
        }
        double radiusX = Math.max(0, Math.min(wantedX, width / 2));
        double radiusY = Math.max(0, Math.min(wantedY, height / 2));
        String corner = "a" + radiusX + " " + radiusY + " 0 0 1 ";
        return "M" + (x + radiusX) + " " + y
                + "h" + (width - 2 * radiusX) + corner + radiusX + " " + radiusY
                + "v" + (height - 2 * radiusY) + corner + -radiusX + " " + radiusY
                + "h" + (2 * radiusX - width) + corner + -radiusX + " " + -radiusY
                + "v" + (2 * radiusY - height) + corner + radiusX + " " + -radiusY + "Z";
    }

    DrawingException refusal(String attribute) {
        return new DrawingException(describe() + " has " + attribute + "=" + Sketch.quoted(text(attribute))
                + ", which cannot be read. Mend it, or export the drawing again.");
    }

    String describe() {
        return "The " + Sketch.quoted(name()) + " element"
                + (has("id") ? " with the id " + Sketch.quoted(text("id")) : "");
    }
}
