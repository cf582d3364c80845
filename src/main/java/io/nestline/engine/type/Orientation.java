package io.nestline.engine.type;

import io.nestline.geometry.Bounds;
import io.nestline.geometry.Pose;
import io.nestline.geometry.field.Outline;
import org.jspecify.annotations.Nullable;

/** A type at one angle, perhaps turned over, with the box of its true outline around its origin. */
public final class Orientation {
    /** The index of an orientation that has no pair tables. */
    public static final int UNLISTED = -1;

    private final Figure figure;
    private final int index;
    private final long rank;
    private final double degrees;
    private final double cosine;
    private final double sine;
    private final double flip;
    private final double size;
    private final double minX;
    private final double minY;
    private final double maxX;
    private final double maxY;
    private final int scatter;

    /** Threads may race for it, and get the same. */
    private @Nullable Body body;

    Orientation(Figure figure, double degrees, boolean mirrored, int index) {
        this.figure = figure;
        this.index = index;
        rank = ((long) figure.type().hashCode() << Integer.SIZE) + index;
        this.degrees = degrees;
        scatter = (int)
                (((Double.doubleToLongBits(degrees + 720) * 31 + figure.type().hashCode() * 0x9E3779B97F4A7C15L)
                                * 0xBF58476D1CE4E5B9L)
                        >>> 40);
        cosine = Pose.cosine(degrees);
        sine = Pose.sine(degrees);
        flip = mirrored ? -1 : 1;
        size = figure.type().size();
        Bounds own = figure.type().bounds();
        // Upright, the true box is known, so that round parts fit a grid or a sheet of just their size.
        double[] extent = degrees % 90 == 0 && !figure.type().isPolygon()
                ? new double[] {
                    own.minX(), own.minY(), own.maxX(), own.minY(), own.maxX(), own.maxY(), own.minX(), own.maxY()
                }
                : figure.type().hull().outer();
        Bounds bounds = turnedBox(extent);
        minX = bounds.minX();
        minY = bounds.minY();
        maxX = bounds.maxX();
        maxY = bounds.maxY();
    }

    /** With no turned copy of the ring, as a search that turns parts makes orientations by the million. */
    private Bounds turnedBox(double[] ring) {
        double left = Double.POSITIVE_INFINITY;
        double bottom = left;
        double right = -left;
        double top = -left;
        for (int at = 0; at < ring.length; at += 2) {
            double x = stockX(ring[at], ring[at + 1]);
            double y = stockY(ring[at], ring[at + 1]);
            left = x < left ? x : left;
            right = x > right ? x : right;
            bottom = y < bottom ? y : bottom;
            top = y > top ? y : top;
        }
        return new Bounds(left, bottom, right, top);
    }

    /** The same part, the same way up, at another angle. */
    public Orientation at(double degrees) {
        return degrees == this.degrees ? this : new Orientation(figure, degrees, mirrored(), UNLISTED);
    }

    public Figure figure() {
        return figure;
    }

    /** That of its silhouette, kept here to spare the hot loops two look-ups. */
    public Body body() {
        Body known = body;
        if (known == null) {
            known = figure.silhouette().body();
            body = known;
        }
        return known;
    }

    /** A hash that is the same in every run, so that a search which uses it repeats. */
    public int scatter() {
        return scatter;
    }

    public PartType type() {
        return figure.type();
    }

    /** Its place among the order's listed orientations, or {@link #UNLISTED}. */
    public int index() {
        return index;
    }

    /** Whether a pair's table is in this one's coordinates. Of two types it is the same one in every order. */
    public boolean precedes(Orientation other) {
        return rank < other.rank;
    }

    public double degrees() {
        return degrees;
    }

    public boolean mirrored() {
        return flip < 0;
    }

    /** Its type's, kept here to spare the hot loops two look-ups. */
    public double size() {
        return size;
    }

    public double minX() {
        return minX;
    }

    public double minY() {
        return minY;
    }

    public double maxX() {
        return maxX;
    }

    public double maxY() {
        return maxY;
    }

    public double width() {
        return maxX - minX;
    }

    public double height() {
        return maxY - minY;
    }

    /** An outline in the type's own coordinates, as it lies on the stock. */
    public Outline turned(Outline own) {
        return own.turned(cosine, sine, mirrored());
    }

    public Outline turnedSilhouette() {
        return turned(figure.silhouette().outline());
    }

    /** The x on the stock of a vector in the type's own coordinates. */
    public double stockX(double ownX, double ownY) {
        return flip * ownX * cosine - ownY * sine;
    }

    public double stockY(double ownX, double ownY) {
        return flip * ownX * sine + ownY * cosine;
    }

    /** The x in the type's own coordinates of a vector on the stock. */
    public double ownX(double stockX, double stockY) {
        return flip * (stockX * cosine + stockY * sine);
    }

    public double ownY(double stockX, double stockY) {
        return stockY * cosine - stockX * sine;
    }
}
