package io.nestline.toolpath;

import io.nestline.geometry.Vertex;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;

/** Orders stops for a short way: nearest first, and then crossings are undone (2-opt). */
final class Tour {
    /** Both steps look only this far ahead, so that a hundred thousand stops take no longer each than a hundred. */
    private static final int HORIZON = 300;

    private static final int MOST_PASSES = 4;

    private Tour() {}

    static <T> List<T> of(List<T> stops, Function<T, Vertex> place, Vertex start) {
        record Stop<S>(S thing, Vertex at) {}
        List<Stop<T>> tour = new ArrayList<>();
        stops.forEach(stop -> tour.add(new Stop<>(stop, place.apply(stop))));
        tour.sort(Comparator.comparingDouble(stop -> stop.at.x()));
        for (int next = 0; next < tour.size(); next++) {
            Vertex from = next == 0 ? start : tour.get(next - 1).at;
            int nearest = next;
            for (int other = next + 1; other < Math.min(tour.size(), next + HORIZON); other++) {
                nearest = from.distanceTo(tour.get(other).at) < from.distanceTo(tour.get(nearest).at) ? other : nearest;
            }
            Collections.swap(tour, next, nearest);
        }
        for (int pass = 0; pass < MOST_PASSES; pass++) {
            for (int first = 0; first < tour.size(); first++) {
                Vertex before = first == 0 ? start : tour.get(first - 1).at;
                for (int last = first + 1; last < Math.min(tour.size(), first + HORIZON); last++) {
                    double gain = before.distanceTo(tour.get(first).at) - before.distanceTo(tour.get(last).at);
                    if (last + 1 < tour.size()) {
                        Vertex after = tour.get(last + 1).at;
                        gain += after.distanceTo(tour.get(last).at) - after.distanceTo(tour.get(first).at);
                    }
                    if (gain > 1e-6) {
                        Collections.reverse(tour.subList(first, last + 1));
                    }
                }
            }
        }
        return tour.stream().map(Stop::thing).toList();
    }
}
