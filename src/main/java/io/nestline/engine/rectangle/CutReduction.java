package io.nestline.engine.rectangle;

import io.nestline.engine.pattern.Pattern;
import io.nestline.engine.plan.Budget;
import io.nestline.engine.plan.RandomSource;
import io.nestline.engine.saw.SawCuts;
import io.nestline.engine.type.Catalogue;
import io.nestline.model.Cut;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Rearranges each sheet of a saw's plan, with the same parts, so that it takes fewer cuts. For one thread. */
final class CutReduction {
    /** Attempts without a gain, for each block of a sheet, after which it is left as it is. */
    private static final int PATIENCE = 60;

    /** Blocks taken off in one attempt. More can save more cuts at once, and seldom all fit again. */
    private static final int MOST_RUINED = 8;

    private final Catalogue catalogue;
    private final RandomSource random;
    private final BestFit fit;
    private final Shortfall missing;
    private final double[] areas;

    CutReduction(BoxSet boxes, RandomSource random) {
        this.random = random;
        catalogue = boxes.demand().catalogue();
        fit = new BestFit(boxes, random);
        areas = new double[boxes.demand().items()];
        Arrays.setAll(areas, boxes::area);
        missing = new Shortfall(areas.length);
    }

    /** The sheets are in the order of cutting, and the last grows no longer. */
    List<Pattern> reduced(List<Pattern> sheets, Budget budget) {
        Map<Pattern, Pattern> reduced = new HashMap<>();
        List<Pattern> layouts = sheets.stream().distinct().toList();
        for (int at = 0; at < layouts.size(); at++) {
            if (layouts.get(at) instanceof Arrangement sheet) {
                boolean keepsLength = sheet.equals(sheets.get(sheets.size() - 1))
                        || sheet.blank().stock().isRoll();
                Arrangement start =
                        keepsLength ? sheet.movedTo(sheet.bin.withWidth(sheet.width())) : sheet.onWholeSheet();
                reduced.put(sheet, reduced(start, keepsLength, budget.portion(1.0 / (layouts.size() - at))));
            }
        }
        return sheets.stream().map(sheet -> reduced.getOrDefault(sheet, sheet)).toList();
    }

    private Arrangement reduced(Arrangement start, boolean last, Budget budget) {
        Arrangement best = start;
        double least = budget.isSpent() ? 0 : effort(start, last);
        for (int idle = 0; idle < PATIENCE * best.blocks.length; idle++) {
            if (budget.spend(1 + fit.takeEvaluations()) >= 1) {
                break;
            }
            Arrangement next = rebuilt(best);
            if (next != null && !(last && next instanceof SlicingTree tree && tree.ripsItsOffcut())) {
                double effort = effort(next, last);
                budget.spend(8L * next.fill().pieces().size());
                idle = effort < least ? 0 : idle;
                best = effort <= least ? next : best;
                least = Math.min(least, effort);
            }
        }
        return best;
    }

    private @Nullable Arrangement rebuilt(Arrangement start) {
        missing.clear();
        Arrangement sheet = start.ruined(1 + random.below(MOST_RUINED), random, missing::add);
        sheet = sheet.blocks.length == 0 ? Arrangement.empty(sheet.bin, true, random) : sheet;
        for (int item : missing.heaviestFirst(areas, random.share(), random)) {
            while (missing.copies(item) > 0) {
                fit.start(item, missing.copies(item));
                if (!fit.consider(sheet)) {
                    return null;
                }
                Block block = fit.block();
                sheet = fit.put(sheet, block);
                missing.remove(block);
            }
        }
        return sheet;
    }

    /** The number of cuts, and a fraction that grows with their length. */
    private double effort(Arrangement sheet, boolean last) {
        List<Cut> cuts = SawCuts.of(sheet.fill(), last, catalogue);
        double length = cuts.stream().mapToDouble(Cut::length).sum();
        return cuts.size() + length / (length + sheet.blank().height());
    }
}
