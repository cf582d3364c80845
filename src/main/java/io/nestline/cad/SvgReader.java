package io.nestline.cad;

import io.nestline.model.Units;
import java.awt.geom.AffineTransform;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.w3c.dom.NodeList;

/** Walks what an SVG file shows. Every visible outline is a line to cut, whatever its colour or stroke width. */
final class SvgReader {
    /** What an element inherits. */
    private record Context(AffineTransform transform, String layer, String fill, String stroke, String visibility) {}

    private static final Set<String> SHAPES =
            Set.of("path", "rect", "circle", "ellipse", "line", "polyline", "polygon");
    private static final Set<String> GROUPS = Set.of("g", "a", "switch");
    private static final Set<String> NOT_OUTLINES = Set.of("text", "image", "foreignObject", "flowRoot");
    private static final Set<String> WHITES = Set.of("white", "#fff", "#ffffff");
    private static final int MOST_DEPTH = 300;

    private final SvgElement root;
    private final Sketch sketch;
    private final SvgStyles styles;
    private final Map<String, Element> byId = new HashMap<>();
    private final Deque<Element> open = new ArrayDeque<>();
    private double pageWidth;
    private double pageHeight;

    SvgReader(Element root, Sketch sketch) {
        this.root = new SvgElement(root);
        this.sketch = sketch;
        styles = new SvgStyles(root);
        NodeList all = root.getElementsByTagName("*");
        for (int at = 0, count = all.getLength(); at < count; at++) {
            if (all.item(at) instanceof Element element && element.hasAttribute("id")) {
                byId.putIfAbsent(element.getAttribute("id"), element);
            }
        }
    }

    void read() {
        if (!root.name().equals("svg")) {
            throw new DrawingException("This XML file is no SVG: it starts with " + Sketch.quoted(root.name())
                    + ". Export the drawing as SVG.");
        }
        double[] box = root.viewBox();
        boolean hasWidth = root.has("width") && !root.text("width").endsWith("%");
        boolean hasHeight = root.has("height") && !root.text("height").endsWith("%");
        double width = hasWidth ? root.length("width", 0, 0) : 0;
        double height = hasHeight ? root.length("height", 0, 0) : 0;
        if (box.length > 0) {
            width = hasWidth ? width : hasHeight ? height * box[2] / box[3] : box[2];
            height = hasHeight ? height : width * box[3] / box[2];
        }
        pageWidth = box.length > 0 ? box[2] : width;
        pageHeight = box.length > 0 ? box[3] : height;
        Units chosen = sketch.options().units();
        double scale = chosen == null ? 1 / SvgElement.PIXELS_PER_MILLIMETRE : chosen.millimetres();
        // SVG's y runs down the page, and ours up.
        AffineTransform transform =
                new AffineTransform(scale, 0, 0, -scale, 0, scale * (chosen == null ? height : pageHeight));
        if (chosen == null) {
            transform.concatenate(root.viewport(width, height));
            if (!(root.text("width") + root.text("height")).matches(".*(mm|cm|in|pt|pc).*")) {
                sketch.warn(
                        "The drawing states no physical size, so 96 px to the inch was assumed. Give \"units\" if that is wrong.");
            }
        }
        sketch.setMillimetresPerUnit(Math.sqrt(Math.abs(transform.getDeterminant())));
        children(root, inherit(root, new Context(transform, "", "black", "none", "visible")));
    }

    private void children(SvgElement parent, Context context) {
        for (Node child = parent.xml().getFirstChild(); child != null; child = child.getNextSibling()) {
            sketch.step(1);
            if (child instanceof Element element) {
                visit(new SvgElement(element), context);
            }
        }
    }

    private void visit(SvgElement element, Context outer) {
        String name = element.name();
        if (NOT_OUTLINES.contains(name)) {
            sketch.leaveOut(name);
        }
        if (!SHAPES.contains(name) && !GROUPS.contains(name) && !name.equals("use") && !name.equals("svg")) {
            return;
        }
        if (open.contains(element.xml()) || open.size() == MOST_DEPTH) {
            throw new DrawingException(
                    element.describe() + " uses itself, or lies over " + MOST_DEPTH + " deep. Unlink the clones.");
        }
        sketch.step(5L
                + (element.text("style").length()
                                + element.text("class").length()
                                + element.text("transform").length())
                        / 16);
        Context context = inherit(element, outer);
        boolean unpainted =
                !context.visibility.equals("visible") || (context.fill.equals("none") && context.stroke.equals("none"));
        if (styles.get(element.xml(), "display", "").startsWith("none")
                || styles.get(element.xml(), "opacity", "1").matches("0*\\.?0*%?")
                || (SHAPES.contains(name) && unpainted)) {
            sketch.leaveOut("hidden");
            return;
        }
        if (element.has("clip-path") || element.has("mask")) {
            sketch.warn("Clipping paths and masks are not applied: the outlines under them are read whole.");
        }
        open.push(element.xml());
        if (SHAPES.contains(name)) {
            shape(element, context);
        } else if (GROUPS.contains(name)) {
            children(element, context);
        } else {
            context.transform.translate(element.length("x", pageWidth, 0), element.length("y", pageHeight, 0));
            if (name.equals("use")) {
                use(element, context);
            } else {
                inViewport(element, element, context);
            }
        }
        open.pop();
    }

    private void use(SvgElement use, Context context) {
        String link = use.has("href") ? use.text("href") : use.text("xlink:href");
        Element target = link.startsWith("#") ? byId.get(link.substring(1)) : null;
        if (target == null) {
            throw new DrawingException(use.describe() + " points to " + Sketch.quoted(link)
                    + ", which is not in this file. Links are never followed: embed what it points to.");
        }
        SvgElement used = new SvgElement(target);
        if (used.name().equals("symbol")) {
            inViewport(used, use, inherit(used, context));
        } else {
            visit(used, context);
        }
    }

    private void inViewport(SvgElement content, SvgElement sized, Context context) {
        context.transform.concatenate(content.viewport(
                sized.length("width", pageWidth, content.length("width", pageWidth, pageWidth)),
                sized.length("height", pageHeight, content.length("height", pageHeight, pageHeight))));
        children(content, context);
    }

    private void shape(SvgElement element, Context context) {
        boolean unstroked = context.stroke.equals("none");
        boolean coversPage = element.name().equals("rect")
                && pageWidth > 0
                && element.length("width", pageWidth, 0) >= pageWidth
                && element.length("height", pageHeight, 0) >= pageHeight;
        if (coversPage && unstroked && WHITES.contains(context.fill)) {
            sketch.leaveOut("page background");
            return;
        }
        // A filled shape is shown closed whether or not its path says so.
        boolean closes = unstroked && !context.fill.equals("none");
        sketch.paintWith(new Paint(unstroked ? context.fill : context.stroke, closes));
        new SvgPath(sketch, context.layer, context.transform, closes)
                .draw(element, element.pathData(pageWidth, pageHeight));
    }

    /** A layer is a group that Inkscape calls one, or a named group at the top, as other programs write them. */
    private Context inherit(SvgElement element, Context outer) {
        AffineTransform transform = new AffineTransform(outer.transform);
        transform.concatenate(element.transform());
        String styled = styles.get(element.xml(), "transform", "none");
        if (!styled.equals("none") && !styled.equalsIgnoreCase(element.text("transform"))) {
            throw new DrawingException(
                    element.describe()
                            + " is moved or scaled by CSS, which is not read. Export it as plain SVG, with transform attributes.");
        }
        String label = element.has("inkscape:label") ? element.text("inkscape:label") : element.text("id");
        boolean isLayer = element.text("inkscape:groupmode").equals("layer")
                || (element.name().equals("g")
                        && !label.isEmpty()
                        && (outer.layer.isEmpty() || Layers.roleByName(label) != Layers.Role.CUT));
        return new Context(
                transform,
                isLayer ? label : outer.layer,
                styles.get(element.xml(), "fill", outer.fill),
                styles.get(element.xml(), "stroke", outer.stroke),
                styles.get(element.xml(), "visibility", outer.visibility));
    }
}
