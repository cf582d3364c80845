package io.nestline.remnant;

import io.nestline.geometry.Bounds;
import io.nestline.model.RemnantSize;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The maximal empty rectangles among boxes (Jylänki, 2010), less those that are too small to keep. */
final class FreeRectangles {
    private final RemnantSize least;
    private List<Bounds> free = new ArrayList<>();

    FreeRectangles(Bounds sheet, List<Bounds> obstacles, RemnantSize least) {
        this.least = least;
        Stream.of(sheet).filter(least::fitsIn).forEach(free::add);
        // Swept along x, so that each box is compared only with the few rectangles that reach it.
        List<Bounds> passed = new ArrayList<>();
        for (Bounds obstacle : obstacles.stream()
                .sorted(Comparator.comparingDouble(Bounds::minX))
                .toList()) {
            free.removeIf(box -> box.maxX() <= obstacle.minX() && passed.add(box));
            block(obstacle);
        }
        free.addAll(passed);
    }

    /** A copy, for trying something out. */
    FreeRectangles(FreeRectangles other) {
        least = other.least;
        free.addAll(other.free);
    }

    List<Bounds> all() {
        return List.copyOf(free);
    }

    Optional<Bounds> largest(Predicate<Bounds> wanted) {
        return free.stream()
                .sorted(Comparator.comparingDouble(Bounds::area).reversed())
                .filter(wanted)
                .findFirst();
    }

    /** Passes over one that is of no use, and leaves its room to the others. */
    void forget(Bounds box) {
        free.remove(box);
    }

    void block(Bounds obstacle) {
        List<Bounds> kept = new ArrayList<>();
        List<Bounds> sides = new ArrayList<>();
        for (Bounds box : free) {
            if (box.overlaps(obstacle)) {
                around(obstacle, box).filter(least::fitsIn).forEach(sides::add);
            } else {
                kept.add(box);
            }
        }
        sides.sort(Comparator.comparingDouble(Bounds::area).reversed());
        for (Bounds side : sides) {
            if (kept.stream().noneMatch(other -> other.contains(side))) {
                kept.add(side);
            }
        }
        free = kept;
    }

    private static Stream<Bounds> around(Bounds obstacle, Bounds box) {
        return Stream.of(
                new Bounds(box.minX(), box.minY(), obstacle.minX(), box.maxY()),
                new Bounds(obstacle.maxX(), box.minY(), box.maxX(), box.maxY()),
                new Bounds(box.minX(), box.minY(), box.maxX(), obstacle.minY()),
                new Bounds(box.minX(), obstacle.maxY(), box.maxX(), box.maxY()));
    }
}
