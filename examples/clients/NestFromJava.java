import io.nestline.engine.Nester;
import io.nestline.engine.StopRule;
import io.nestline.geometry.Shape;
import io.nestline.model.Nesting;
import io.nestline.model.Order;
import io.nestline.model.Part;
import io.nestline.model.Stock;
import io.nestline.verify.Verifier;
import java.time.Duration;
import java.util.List;

class NestFromJava {
    public static void main(String[] arguments) {
        Part discs = Part.of("disc", Shape.circle(0, 0, 80), 12);
        Part tabs = Part.of("tab", Shape.rectangle(60, 30), 40);
        Order order = Order.of("A-1", List.of(discs, tabs), List.of(Stock.sheets("plate", 1000, 500)));
        order = order.withSpacing(2);

        StopRule stop = StopRule.after(Duration.ofSeconds(2));
        Nesting nesting = new Nester().nest(order, stop, 1).nesting();

        System.out.println(nesting.sheets() + " sheet, faults: " + Verifier.check(order, nesting));
    }
}
