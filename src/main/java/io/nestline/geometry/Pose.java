package io.nestline.geometry;

/** A rigid motion: mirror (x becomes -x), then rotate counter-clockwise about the origin, then move. */
public record Pose(double x, double y, double rotationDegrees, boolean mirrored) {
    public static Pose turned(double rotationDegrees, boolean mirrored) {
        return new Pose(0, 0, rotationDegrees, mirrored);
    }

    /** The same motion in a unit that is so many times smaller. */
    public Pose scaled(double factor) {
        return new Pose(x * factor, y * factor, rotationDegrees, mirrored);
    }

    public Vertex apply(Vertex vertex) {
        double cosine = cosine(rotationDegrees);
        double sine = sine(rotationDegrees);
        double ownX = mirrored ? -vertex.x() : vertex.x();
        return new Vertex(
                x + ownX * cosine - vertex.y() * sine,
                y + ownX * sine + vertex.y() * cosine,
                mirrored ? 0 - vertex.bulge() : vertex.bulge());
    }

    /** The motion that makes {@code first} and then this one. Its angle is from 0 to under 360. */
    public Pose after(Pose first) {
        Vertex origin = apply(new Vertex(first.x, first.y));
        double degrees = rotationDegrees + (mirrored ? -first.rotationDegrees : first.rotationDegrees);
        return new Pose(origin.x(), origin.y(), (degrees % 360 + 360) % 360, mirrored != first.mirrored);
    }

    /** Exact at quarter turns, so that upright edges stay upright. */
    public static double cosine(double degrees) {
        double value = Math.cos(Math.toRadians(degrees % 360));
        return degrees % 90 == 0 ? (double) Math.round(value) : value;
    }

    /** Exact at quarter turns, so that upright edges stay upright. */
    public static double sine(double degrees) {
        double value = Math.sin(Math.toRadians(degrees % 360));
        return degrees % 90 == 0 ? (double) Math.round(value) : value;
    }
}
