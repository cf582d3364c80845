package io.nestline.model;

/** The form of a piece of stock. Its lower left corner is the origin. */
public sealed interface StockShape {
    /** The extent along x; infinite for a roll. */
    double extentX();

    /** The extent along y. */
    double extentY();

    /** A rectangular sheet, {@code width} along x and {@code height} along y. */
    record Sheet(double width, double height) implements StockShape {
        @Override
        public double extentX() {
            return width;
        }

        @Override
        public double extentY() {
            return height;
        }
    }

    /** An endless roll, {@code width} along y, used from x = 0 upwards. */
    record Roll(double width) implements StockShape {
        @Override
        public double extentX() {
            return Double.POSITIVE_INFINITY;
        }

        @Override
        public double extentY() {
            return width;
        }
    }
}
