package io.nestline.engine.later;

import io.nestline.engine.plan.Budget;
import io.nestline.engine.plan.Fill;
import io.nestline.engine.plan.Piece;
import io.nestline.engine.type.Kind;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Drops copies into the sheets, kind after kind, until no more go in. For one thread. */
final class Adding {
    /** Of a sheet's room, for one attempt. More saves attempts with small parts, and is halved when it fails. */
    private static final double BATCH_SHARE = 0.15;

    /** After a failure, only kinds below this share of that one's worth are tried. More finds more, in more attempts. */
    private static final double NEXT_SMALLER = 0.8;

    private final OpenSheets sheets;
    private final Worth worth;
    private final Fitting fitting;
    private final Comparator<Fill> preference;

    /** For each sheet, the worth from which kinds are no longer tried. */
    private final double[] tooLarge;

    /** {@code preference} puts first the sheet that a copy is tried on first. */
    Adding(OpenSheets sheets, Worth worth, Fitting fitting, Comparator<Fill> preference) {
        this.sheets = sheets;
        this.worth = worth;
        this.fitting = fitting;
        this.preference = preference;
        tooLarge = new double[sheets.fills().size()];
        Arrays.fill(tooLarge, Double.POSITIVE_INFINITY);
    }

    void add(List<Kind> kinds, Budget budget) {
        for (Kind kind : kinds) {
            int most = Integer.MAX_VALUE;
            for (Optional<Integer> sheet = sheetFor(kind);
                    sheet.isPresent() && budget.spend(1) < 1;
                    sheet = sheetFor(kind)) {
                int at = sheet.get();
                Fill fill = sheets.fills().get(at);
                int batch = (int) Math.max(
                        1,
                        Math.min(Math.min(most, sheets.available(kind, at)), BATCH_SHARE * fill.room() / kind.area()));
                Optional<Fill> grown = fitting.separated(with(fill, kind, batch), budget);
                if (grown.isPresent()) {
                    sheets.offer(at, grown.get());
                } else if (batch > 1) {
                    most = batch / 2;
                } else {
                    tooLarge[at] = NEXT_SMALLER * worth.of(kind);
                }
            }
        }
    }

    private Optional<Integer> sheetFor(Kind kind) {
        List<Fill> fills = sheets.fills();
        return IntStream.range(0, fills.size())
                .filter(at -> worth.of(kind) < tooLarge[at]
                        && sheets.available(kind, at) > 0
                        && kind.area() <= Fitting.room(fills.get(at))
                        && fitting.holds(fills.get(at), kind))
                .boxed()
                .min(Comparator.comparing(fills::get, preference));
    }

    private Fill with(Fill fill, Kind kind, int copies) {
        List<Piece> pieces = new ArrayList<>(fill.pieces());
        for (int copy = 0; copy < copies; copy++) {
            pieces.add(fitting.anywhere(kind, fill));
        }
        return fill.withPieces(pieces);
    }
}
