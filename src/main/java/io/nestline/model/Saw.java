package io.nestline.model;

/**
 * What the saw of a guillotine order can do. The stock's edges have stage 0, and a cut's stage is one more than the
 * highest of the two edges that it ends on.
 *
 * @param stages the highest stage of any cut: 2 or more, or {@link #UNLIMITED}
 * @param trim whether a piece with at most one part may get cuts of one further stage
 */
public record Saw(int stages, FirstCut firstCut, boolean trim) {
    public static final int UNLIMITED = Integer.MAX_VALUE;

    /** Makes any edge-to-edge cuts, in any order. */
    public static final Saw ANY = new Saw(UNLIMITED, FirstCut.ANY, false);

    /** The axis along which the cuts of the first stage run. */
    public enum FirstCut {
        X,
        Y,
        ANY
    }

    public Saw {
        if (stages < 2) {
            throw new IllegalArgumentException(
                    "A saw has " + stages + " stages, but needs 2 or more to free a part. Give 2, or Saw.UNLIMITED.");
        }
    }

    public boolean limitsStages() {
        return stages != UNLIMITED;
    }
}
