package io.nestline.cad.dxf;

import io.nestline.cad.DrawingException;
import io.nestline.cad.sketch.Sketch;
import io.nestline.geometry.Vertex;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * An entity or other record of a DXF file: its type, and the tags up to the next one.
 *
 * @param place where it starts, as "line 12" or "byte 3400"
 */
record DxfRecord(String type, String place, List<Tag> tags) {
    /** A group code and its value. */
    record Tag(int code, String value) {}

    static final int TRUE_COLOUR = 420;

    /** In upper case, as DXF ignores the case of names. */
    String name(int code, String byDefault) {
        return text(code, byDefault).toUpperCase(Locale.ROOT);
    }

    String text(int code, String byDefault) {
        for (Tag tag : tags) {
            if (tag.code == code) {
                return tag.value;
            }
        }
        return byDefault;
    }

    boolean has(int code) {
        return tags.stream().anyMatch(tag -> tag.code == code);
    }

    double number(int code, double byDefault) {
        return has(code) ? number(text(code, "")) : byDefault;
    }

    int whole(int code, int byDefault) {
        return (int) number(code, byDefault);
    }

    /** Some exporters write the decimal comma of their locale. */
    double number(String value) {
        try {
            double number = Double.parseDouble(value.replace(',', '.'));
            if (Double.isFinite(number)) {
                return number;
            }
        } catch (NumberFormatException notANumber) {
            // Refused below, as an infinite one is.
        }
        throw refusal("has " + Sketch.quoted(value) + " where a number belongs");
    }

    /** The point whose x has this code. */
    Vertex point(int code) {
        return new Vertex(number(code, 0), number(code + 10, 0));
    }

    double[] numbers(int code) {
        return tags.stream()
                .filter(tag -> tag.code == code)
                .mapToDouble(tag -> number(tag.value))
                .toArray();
    }

    /** All points whose x has this code, each with the bulge that follows it, if {@code bulgeCode} is not 0. */
    List<Vertex> points(int code, int bulgeCode) {
        List<Vertex> points = new ArrayList<>();
        for (Tag tag : tags) {
            if (tag.code == code) {
                points.add(new Vertex(number(tag.value), 0));
            } else if (!points.isEmpty() && (tag.code == code + 10 || tag.code == bulgeCode)) {
                Vertex last = points.remove(points.size() - 1);
                double y = tag.code == bulgeCode ? last.y() : number(tag.value);
                points.add(new Vertex(last.x(), y, tag.code == bulgeCode ? number(tag.value) : last.bulge()));
            }
        }
        return points;
    }

    DrawingException refusal(String problem) {
        return new DrawingException("The " + Sketch.quoted(type) + " at " + place + " " + problem
                + ". Mend it, or export the drawing again.");
    }
}
