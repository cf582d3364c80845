package io.nestline.cad.role;

import io.nestline.cad.Drawing;
import io.nestline.cad.LineRole;
import io.nestline.cad.mending.Chainer;
import io.nestline.cad.mending.Chains;
import io.nestline.cad.mending.LineIndex;
import io.nestline.cad.mending.LooseEnds;
import io.nestline.cad.mending.Outlines;
import io.nestline.cad.sketch.DrawnLine;
import io.nestline.cad.sketch.Garment;
import io.nestline.cad.sketch.Sketch;
import io.nestline.geometry.Contour;
import io.nestline.geometry.Trail;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A group of lines on its way to parts. Its cuts are joined when a rule first asks for the chains, and those become parts
 * when one asks for the parts. A rule that asks for a stage that is over fails, as its verdict would be lost.
 */
final class GroupReading {
    final Sketch.Group drawn;
    final Sketch sketch;
    private @Nullable LineIndex index;
    private @Nullable Chains chains;
    private @Nullable MarkedParts parts;

    GroupReading(Sketch.Group drawn, Sketch sketch) {
        this.drawn = drawn;
        this.sketch = sketch;
    }

    /** Some of the lines that are still to be cut. */
    List<DrawnLine> cuts(Predicate<DrawnLine> which) {
        if (index != null) {
            throw new IllegalStateException("List the rules on lines before those on chains.");
        }
        return drawn.with(LineRole.CUT).stream().filter(which).toList();
    }

    List<DrawnLine> cuts() {
        return cuts(line -> true);
    }

    /** The outlines that some of the cuts form on their own. */
    List<Contour> loopsOf(Predicate<DrawnLine> which) {
        return Chainer.chain(cuts(which), sketch).loops();
    }

    /** Finds the lines that a chain or an outline was made of. */
    LineIndex index() {
        index = index == null ? new LineIndex(cuts(), sketch) : index;
        return index;
    }

    Chains chains() {
        chains = chains == null ? LooseEnds.join(index(), sketch) : chains;
        return chains;
    }

    void leaveOut(List<Contour> loops, List<Trail> runs) {
        if (parts != null) {
            throw new IllegalStateException("List the rules on chains before those on parts.");
        }
        chains = chains().without(loops, runs);
    }

    MarkedParts parts() {
        if (parts == null) {
            chains().report(sketch);
            parts = new MarkedParts(new Outlines(index(), sketch).shapes(chains().loops()), sketch);
        }
        return parts;
    }

    List<Drawing.Piece> pieces() {
        Garment garment = drawn.garment();
        return garment == null ? parts().pieces() : garment.applyTo(parts().pieces(), drawn.lines(), sketch);
    }
}
