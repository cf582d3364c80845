package io.nestline.engine.volume;

import io.nestline.engine.construction.Packer;
import io.nestline.engine.overlap.Patience;
import io.nestline.engine.overlap.Searcher;
import io.nestline.engine.overlap.Separator;
import io.nestline.engine.plan.Budget;
import io.nestline.engine.plan.Fill;
import io.nestline.engine.plan.FillCheck;
import io.nestline.engine.plan.Piece;
import io.nestline.engine.type.Blank;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Gets about a sheetful of given copies onto a plain sheet in one descent, however little time there is. For one thread. */
final class SheetDescent {

    /** Of the length, at a time. Larger slices take fewer steps, and leave deeper overlaps. */
    private static final double CUT = 0.04;

    /** The separator's on the way down, where the pieces need not come quite clear. */
    private static final int HASTY_PATIENCE = 30;

    /** For reaching the sheet's length. The rest is for separating the pieces there. */
    private static final double DESCENT_SHARE = 0.6;

    /** Of the pieces, so many go at a time when they do not separate. */
    private static final double THINNING = 0.008;

    private final Searcher searcher;
    private final Packer packer;
    private final FillCheck check;

    SheetDescent(Searcher searcher, Packer packer) {
        this.searcher = searcher;
        this.packer = packer;
        check = new FillCheck(searcher.catalogue());
    }

    /**
     * A valid sheet, without the copies that were most in the way.
     *
     * @param overtime what it may take beyond the budget to become valid
     */
    Fill squeeze(Blank blank, int[] copies, Budget budget, Budget overtime) {
        Fill fill = packer.topUp(new Fill(blank, Double.POSITIVE_INFINITY, List.of()), copies, false)
                .tight();
        Budget descent = budget.portion(DESCENT_SHARE);
        int seams = (int) Math.ceil(fill.pieces().size() / 20.0);
        int cuts = (int) Math.ceil(Math.log(fill.length() / blank.length()) / CUT);
        for (int left = cuts; left > 0; left--) {
            double length =
                    left == 1 ? blank.length() : fill.length() * Math.pow(blank.length() / fill.length(), 1.0 / left);
            Separator separator = searcher.separator(
                    List.of(fill.squeezed(length, seams, searcher.random().share())));
            // The last cuts are the hard ones.
            separator.separate(
                    HASTY_PATIENCE, descent.portion(2.0 * (cuts - left + 1) / (left * (2.0 * cuts - left + 1))));
            fill = separator.fills().get(0);
        }
        fill = fill.opened();
        for (int patience = Patience.of(List.of(fill)); !overtime.isSpent(); patience = HASTY_PATIENCE / 2) {
            Separator separator = searcher.separator(List.of(fill));
            separator.separate(patience, patience > HASTY_PATIENCE / 2 ? budget : overtime);
            Optional<List<Fill>> finished = searcher.finish(separator, blank.length(), overtime);
            if (finished.isPresent()) {
                return check.withoutFaults(finished.get().get(0));
            }
            fill = thinned(separator.fills().get(0));
        }
        return check.withoutFaults(fill);
    }

    private Fill thinned(Fill fill) {
        Separator overlaps = searcher.separator(List.of(fill));
        List<Piece> pieces = fill.pieces();
        return fill.withPieces(IntStream.range(0, pieces.size())
                .boxed()
                .sorted(Comparator.comparingDouble(
                        at -> -overlaps.loss(at) / pieces.get(at).kind().area()))
                .skip((long) Math.ceil(THINNING * pieces.size()))
                .map(pieces::get)
                .toList());
    }
}
