package io.nestline.engine.slanted;

import io.nestline.engine.saw.Line;
import io.nestline.engine.saw.Region;
import org.jspecify.annotations.Nullable;

/**
 * A piece of a sheet that cuts have made. It knows only the piece that it was cut from, so layouts share their history
 * and a change copies nothing but a list. Equal only to itself.
 */
final class Cell {
    /** Where parts may lie: the piece, less the margins and the spacing. */
    final Region room;

    final @Nullable Cell parent;

    /** The cut that parted it from its sibling, with this cell on the near side. */
    final @Nullable Line cut;

    final int depth;

    Cell(Region room, @Nullable Cell parent, @Nullable Line cut) {
        this.room = room;
        this.parent = parent;
        this.cut = cut;
        depth = parent == null ? 0 : parent.depth + 1;
    }

    Cell upTo(double x) {
        Line limit = Line.upright(x);
        return room.reach(limit) <= 0 ? this : new Cell(room.nearSide(limit), parent, cut);
    }
}
