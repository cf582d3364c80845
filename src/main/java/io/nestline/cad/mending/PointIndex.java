package io.nestline.cad.mending;

import io.nestline.cad.sketch.Sketch;
import io.nestline.geometry.Trail;
import io.nestline.geometry.Vertex;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Things at points, in square cells, so that those within one cell's width of a point are found at once. */
public final class PointIndex<T> {
    private record Cell(long column, long row) {}

    private final double reach;
    private final Function<T, Vertex> place;
    private final Sketch sketch;
    private final Map<Cell, List<T>> cells = new HashMap<>();

    PointIndex(double reach, Function<T, Vertex> place, Sketch sketch) {
        this.reach = reach;
        this.place = place;
        this.sketch = sketch;
    }

    /** Holds the two ends of each run. */
    public static PointIndex<Vertex> ofEnds(List<Trail> runs, double reach, Sketch sketch) {
        PointIndex<Vertex> ends = new PointIndex<>(reach, end -> end, sketch);
        Chains.ends(runs).forEach(ends::add);
        return ends;
    }

    void add(T thing) {
        Vertex point = place.apply(thing);
        cells.computeIfAbsent(new Cell(index(point.x()), index(point.y())), cell -> new ArrayList<>())
                .add(thing);
    }

    public List<T> near(Vertex point) {
        List<T> near = new ArrayList<>();
        for (long column = index(point.x()) - 1; column <= index(point.x()) + 1; column++) {
            for (long row = index(point.y()) - 1; row <= index(point.y()) + 1; row++) {
                List<T> inCell = cells.getOrDefault(new Cell(column, row), List.of());
                sketch.step(inCell.size() / 4);
                inCell.stream()
                        .filter(thing -> place.apply(thing).distanceTo(point) <= reach)
                        .forEach(near::add);
            }
        }
        return near;
    }

    private long index(double coordinate) {
        return (long) Math.floor(coordinate / reach);
    }
}
