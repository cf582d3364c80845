package io.nestline.remnant;

import io.nestline.geometry.Bounds;
import io.nestline.geometry.Pose;
import io.nestline.geometry.Rectilinear;
import io.nestline.geometry.Shape;
import io.nestline.model.RemnantSize;
import io.nestline.model.Stock;
import io.nestline.model.StockShape;
import java.util.List;

/**
 * An offcut as stock of its own, whose origin lies at {@code x} and {@code y} of the sheet that it comes from.
 *
 * @param usefulness area times width, added up over the arms of a stepped one: a broad piece holds more kinds of part than
 *     a narrow one of its area, and one piece more than two halves
 */
public record Remnant(Stock stock, double x, double y, double usefulness) {
    /** Of a piece that has no arms. */
    Remnant(Stock stock, double x, double y) {
        this(
                stock,
                x,
                y,
                stock.shape().area()
                        * Math.min(stock.shape().extentX(), stock.shape().extentY()));
    }

    /** Its outline on that sheet. */
    public Shape place() {
        return stock.shape().outline().placed(new Pose(x, y, 0, false));
    }

    /** The largest rectangles that lie within stepped stock. Any other has just its box. */
    public static List<Bounds> rectanglesWithin(StockShape shape) {
        return shape instanceof StockShape.Irregular stepped && Rectilinear.is(stepped.outline())
                ? new FreeRectangles(
                                shape.bounds(),
                                Rectilinear.lacking(stepped.outline()),
                                new RemnantSize(RemnantSize.LEAST_MILLIMETRES, RemnantSize.LEAST_MILLIMETRES))
                        .all()
                : List.of(shape.bounds());
    }
}
