package io.nestline.model;

import io.nestline.geometry.Shape;

/**
 * A line of an order: a shape and how many copies of it are wanted.
 *
 * @param mirror whether a copy may be turned over
 */
public record Part(String id, Shape shape, int quantity, Rotations rotations, boolean mirror) {
    public Part {
        if (quantity < 0) {
            throw new IllegalArgumentException("Part " + id + " has the negative quantity " + quantity + ".");
        }
    }

    /** A part at quarter turns, never turned over. */
    public static Part of(String id, Shape shape, int quantity) {
        return new Part(id, shape, quantity, Rotations.QUARTER_TURNS, false);
    }

    public Part withRotations(Rotations rotations) {
        return new Part(id, shape, quantity, rotations, mirror);
    }

    public Part withMirror(boolean mirror) {
        return new Part(id, shape, quantity, rotations, mirror);
    }
}
