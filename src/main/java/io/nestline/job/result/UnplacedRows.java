package io.nestline.job.result;

import io.nestline.message.ResultMessage;
import io.nestline.message.order.OrderDocument;
import io.nestline.model.Material;
import io.nestline.model.Nesting;
import io.nestline.model.Order;
import io.nestline.model.Unplaced;
import java.util.List;

/** The copies that are on no layout. The search knows nothing of the inventory, so its reason may miss the true one. */
final class UnplacedRows {
    private UnplacedRows() {}

    static List<ResultMessage.UnplacedRow> of(Nesting nesting, OrderDocument document) {
        return nesting.unplaced().stream()
                .map(row -> new ResultMessage.UnplacedRow(row.part().id(), row.quantity(), reason(row, document)))
                .toList();
    }

    private static String reason(Unplaced row, OrderDocument document) {
        Order order = document.order();
        Material material = row.part().material();
        boolean served = order.stock().stream()
                .anyMatch(stock -> stock.quantity() > 0 && stock.material().serves(material));
        return served || !document.stockTerms().inventory()
                ? row.reason()
                : "There is no free stock of " + material.label(order.units())
                        + " that this part fits on. Store some, free what other orders have reserved, or correct the part's material and thickness.";
    }
}
