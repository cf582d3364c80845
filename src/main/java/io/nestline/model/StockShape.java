package io.nestline.model;

import io.nestline.geometry.Bounds;
import io.nestline.geometry.Shape;

/** The form of a piece of stock. */
public sealed interface StockShape {
    /** Without end along x for an endless roll. */
    Bounds bounds();

    /** Less holes; infinite for an endless roll. */
    default double area() {
        return extentX() * extentY();
    }

    /** Of anything but an endless roll. */
    default Shape outline() {
        return Shape.rectangle(extentX(), extentY());
    }

    /** Whether it fills its upright bounding box. */
    default boolean isRectangle() {
        return true;
    }

    default double extentX() {
        return bounds().width();
    }

    default double extentY() {
        return bounds().height();
    }

    /** A rectangular sheet from the origin, {@code width} along x and {@code height} along y. */
    record Sheet(double width, double height) implements StockShape {
        @Override
        public Bounds bounds() {
            return new Bounds(0, 0, width, height);
        }
    }

    /** A roll, {@code width} along y, used from x = 0 upwards. {@code maxLength} may be infinite. */
    record Roll(double width, double maxLength) implements StockShape {
        public Roll(double width) {
            this(width, Double.POSITIVE_INFINITY);
        }

        @Override
        public Bounds bounds() {
            return new Bounds(0, 0, maxLength, width);
        }
    }

    /** A sheet of any outline, such as a remnant or a hide, wherever its coordinates put it. */
    record Irregular(Shape outline) implements StockShape {
        @Override
        public boolean isRectangle() {
            return outline.holes().isEmpty()
                    && area() > (1 - 1e-14) * extentX() * extentY()
                    && outline.outer().vertices().stream().allMatch(vertex -> vertex.bulge() == 0);
        }

        @Override
        public Bounds bounds() {
            return outline.bounds();
        }

        @Override
        public double area() {
            return outline.area();
        }
    }
}
