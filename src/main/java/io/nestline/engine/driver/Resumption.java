package io.nestline.engine.driver;

import io.nestline.engine.plan.Budget;
import io.nestline.engine.plan.Fill;
import io.nestline.engine.plan.FillCheck;
import io.nestline.engine.plan.Piece;
import io.nestline.engine.plan.Plan;
import io.nestline.engine.planning.Phase;
import io.nestline.engine.planning.Planning;
import io.nestline.engine.type.Blank;
import io.nestline.engine.type.Catalogue;
import io.nestline.engine.type.Kind;
import io.nestline.model.EarlierLayout;
import io.nestline.model.Position;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Goes on from an order's earlier layouts, less what no longer fits and plus what is missing. */
final class Resumption implements Phase {
    private final Planning planning;
    private final Catalogue catalogue;
    private final Map<String, Kind> kinds = new HashMap<>();
    private final Map<String, Blank> blanks = new HashMap<>();
    private final int[] wanted;
    private final int[] atHand;

    Resumption(Planning planning) {
        this.planning = planning;
        catalogue = planning.catalogue;
        catalogue.kinds().forEach(kind -> kinds.putIfAbsent(kind.part().id(), kind));
        catalogue.blanks().forEach(blank -> blanks.put(blank.stock().id(), blank));
        wanted = catalogue.quantities();
        atHand = catalogue.sheetsAtHand();
    }

    @Override
    public boolean applies() {
        return !catalogue.order().start().isEmpty();
    }

    /** The search for boxes keeps plans in a form of its own, so for it an earlier plan is only the one to beat. */
    @Override
    public void run(Budget budget) {
        Plan earlier = new Plan(catalogue.order().start().stream()
                .flatMap(layout -> take(layout).stream())
                .toList());
        if (earlier.fills().isEmpty()) {
            return;
        }
        Plan plan = planning.isComplete(earlier)
                ? earlier
                : planning.quickSheets().complete(toppedUp(earlier).fills());
        if (planning.searchesOutlines()) {
            planning.offer(plan);
        } else {
            planning.gate.offer(plan);
        }
    }

    /** What is missing goes beyond the last sheet's parts first, so that a roll is not begun a second time. */
    private Plan toppedUp(Plan plan) {
        if (planning.isSawn()) {
            return plan;
        }
        Fill open = plan.last().withLength(plan.last().blank().length());
        return plan.withLast(planning.packer
                .topUp(open, plan.missing(catalogue.quantities()), false)
                .tight());
    }

    /** Valid sheets, which may lack copies. Fillers are left to their own phase. */
    private List<Fill> take(EarlierLayout layout) {
        Blank blank = blanks.get(layout.stockId());
        if (blank == null) {
            return List.of();
        }
        List<Piece> pieces = layout.positions().stream()
                .flatMap(position -> piece(position, blank).stream())
                .toList();
        Fill sheet = new FillCheck(catalogue).withoutFaults(Fill.tight(blank, pieces));
        List<Fill> taken = new ArrayList<>();
        while (taken.size() < layout.repeat() && atHand[blank.index()] > 0) {
            sheet = stillWanted(sheet);
            // A saw's cuts hold only for the sheet as it was.
            if (sheet.pieces().isEmpty()
                    || (catalogue.order().guillotine()
                            && sheet.pieces().size() < layout.positions().size())) {
                break;
            }
            sheet = catalogue.order().guillotine() && sheet.cuts().isEmpty() ? sheet.withCuts(layout.cuts()) : sheet;
            sheet.pieces().forEach(piece -> wanted[piece.kind().index()]--);
            atHand[blank.index()]--;
            taken.add(sheet);
        }
        return taken;
    }

    /** The same object if all of it is, so that repeats stay one layout. */
    private Fill stillWanted(Fill sheet) {
        Map<Kind, Integer> counts = new HashMap<>();
        List<Piece> kept = new ArrayList<>();
        for (Piece piece : sheet.pieces()) {
            if (counts.merge(piece.kind(), 1, Integer::sum)
                    <= wanted[piece.kind().index()]) {
                kept.add(piece);
            }
        }
        return kept.size() == sheet.pieces().size() ? sheet : Fill.tight(sheet.blank(), kept);
    }

    private Optional<Piece> piece(Position position, Blank blank) {
        return Optional.ofNullable(kinds.get(position.partId()))
                .flatMap(kind -> Piece.at(kind, position.pose(), blank));
    }
}
