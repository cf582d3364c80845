package io.nestline.engine.volume;

import io.nestline.engine.construction.Packer;
import io.nestline.engine.overlap.Searchers;
import io.nestline.engine.plan.Incumbent;
import io.nestline.engine.plan.Plan;
import io.nestline.engine.search.Budget;
import io.nestline.engine.search.Fill;
import io.nestline.engine.search.Piece;
import io.nestline.engine.shortening.Race;
import io.nestline.engine.type.Catalogue;
import io.nestline.engine.type.Kind;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Plans a long roll as blocks end to end. A block that comes again is searched once, so its time serves every copy. */
public final class Blocks {
    private static final double PIECES_PER_BLOCK = 160;

    /** A block's two straight ends waste material, so it is at least this many typical pieces long. */
    private static final double LEAST_LENGTH = 6;

    private Blocks() {}

    public static Fill plan(Fill roll, Catalogue catalogue, Searchers searchers, Packer packer, Budget budget) {
        int[] wanted = roll.counts(catalogue.kinds().size());
        double size = Math.sqrt(roll.partArea() / roll.pieces().size());
        double perBlock = Math.max(PIECES_PER_BLOCK, LEAST_LENGTH * roll.blank().height() / size);
        List<Piece> pieces = new ArrayList<>();
        double end = 0;
        for (int left = roll.pieces().size(); left > 0; ) {
            int blocks = (int) Math.max(1, Math.round(left / perBlock));
            int repeat = repeat(wanted, left, blocks);
            int[] share = repeat > 1 ? divided(wanted, repeat) : dealt(wanted, blocks, catalogue);
            Fill start = packer.topUp(new Fill(roll.blank(), Double.POSITIVE_INFINITY, List.of()), share, true);
            int taken = repeat * start.pieces().size();
            Incumbent block = new Incumbent(new Plan(List.of(start.tight())), plan -> {});
            Race.run(searchers, block, List.of(block.best()), budget.portion(taken / (double) left));
            Fill best = block.best().last();
            for (int copy = 0; copy < repeat; copy++) {
                for (Piece piece : best.pieces()) {
                    pieces.add(piece.moved(end, 0));
                    wanted[piece.kind().index()]--;
                }
                end += best.length() - 2 * catalogue.margin() + catalogue.spacing();
            }
            left -= taken;
        }
        return Fill.tight(roll.blank(), pieces);
    }

    /** The count near {@code blocks} that leaves the fewest copies over; 1 if any would leave most. */
    private static int repeat(int[] wanted, int total, int blocks) {
        int best = 1;
        double fewest = total / 2.0;
        for (int repeat = Math.max(2, (int) (0.6 * blocks)); repeat <= 1.8 * blocks && blocks > 1; repeat++) {
            double over = 0.02 * total * Math.abs(Math.log(repeat / (double) blocks));
            for (int copies : wanted) {
                over += copies % repeat;
            }
            if (over < fewest) {
                fewest = over;
                best = repeat;
            }
        }
        return best;
    }

    private static int[] divided(int[] wanted, int repeat) {
        return Arrays.stream(wanted).map(copies -> copies / repeat).toArray();
    }

    /** Every so-manyth copy by size, so that each block gets large and small ones. */
    private static int[] dealt(int[] wanted, int blocks, Catalogue catalogue) {
        int[] share = new int[wanted.length];
        int passed = 0;
        for (Kind kind : catalogue.kindsByRank()) {
            int before = (passed + blocks - 1) / blocks;
            passed += wanted[kind.index()];
            share[kind.index()] = (passed + blocks - 1) / blocks - before;
        }
        return share;
    }
}
