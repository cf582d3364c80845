package io.nestline.job.result;

import io.nestline.geometry.Shape;
import io.nestline.geometry.Trail;
import io.nestline.message.order.OrderDocument;
import io.nestline.model.Mark;
import io.nestline.model.Part;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** What one copy of a part adds to the figures. Its slits count as cuts. */
public record PartMeasures(double area, double cutLength, int pierces) {
    /** By part id. */
    public static Map<String, PartMeasures> of(OrderDocument document) {
        return document.order().parts().stream().collect(Collectors.toMap(Part::id, PartMeasures::of));
    }

    public static PartMeasures of(Part part) {
        Shape shape = part.shape();
        List<Trail> slits = part.details().marks().stream()
                .filter(Mark::slit)
                .map(Mark::trail)
                .toList();
        return new PartMeasures(
                shape.area(),
                shape.perimeter() + slits.stream().mapToDouble(Trail::length).sum(),
                shape.contours().size() + slits.size());
    }
}
