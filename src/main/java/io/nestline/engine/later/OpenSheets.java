package io.nestline.engine.later;

import io.nestline.engine.plan.Fill;
import io.nestline.engine.type.Kind;
import java.util.ArrayList;
import java.util.List;

/** The sheets that are being filled, which are valid at all times, and the copies that are on none. Thread safe. */
final class OpenSheets {
    private final Worth worth;
    private final int[] repeats;
    private final int[] open;
    private volatile List<Fill> fills;

    /** {@code copies} counts those on the sheets too, by the index of their kind. */
    OpenSheets(List<Fill> fills, int[] repeats, int[] copies, Worth worth) {
        this.fills = List.copyOf(fills);
        this.repeats = repeats;
        this.worth = worth;
        open = copies.clone();
        for (int sheet = 0; sheet < repeats.length; sheet++) {
            int repeat = repeats[sheet];
            fills.get(sheet).pieces().forEach(piece -> open[piece.kind().index()] -= repeat);
        }
    }

    List<Fill> fills() {
        return fills;
    }

    /** How many more each repeat of the sheet can have. It may be out of date, which {@link #offer} finds out. */
    int available(Kind kind, int sheet) {
        return open[kind.index()] / repeats[sheet];
    }

    /** Takes a valid fill for a sheet, if it is worth more and no other thread has taken its copies meanwhile. */
    synchronized boolean offer(int sheet, Fill fill) {
        Fill present = fills.get(sheet);
        if (worth.of(fill) <= worth.of(present)) {
            return false;
        }
        int[] before = present.counts(open.length);
        int[] after = fill.counts(open.length);
        for (int kind = 0; kind < open.length; kind++) {
            if (after[kind] - before[kind] > open[kind] / repeats[sheet]) {
                return false;
            }
        }
        for (int kind = 0; kind < open.length; kind++) {
            open[kind] -= repeats[sheet] * (after[kind] - before[kind]);
        }
        List<Fill> changed = new ArrayList<>(fills);
        changed.set(sheet, fill);
        fills = List.copyOf(changed);
        return true;
    }
}
