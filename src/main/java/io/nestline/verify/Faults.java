package io.nestline.verify;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** The faults found so far. The list is cut off, since a heap of coincident copies has a fault for every pair. */
final class Faults {
    private static final int MOST = 100;

    private final List<Fault> found = new ArrayList<>();

    /** Each Double among the values is written as a plain decimal number, and each Point as a pair of them. */
    void add(Fault.Kind kind, String format, Object... values) {
        if (!isFull()) {
            Object[] written = Arrays.stream(values).map(Faults::written).toArray();
            found.add(new Fault(
                    kind,
                    String.format(Locale.ROOT, format, written),
                    Arrays.stream(values)
                            .filter(Copy.class::isInstance)
                            .map(copy -> ((Copy) copy).index())
                            .toList()));
        }
    }

    int count() {
        return found.size();
    }

    boolean isFull() {
        return found.size() >= MOST;
    }

    List<Fault> list() {
        return List.copyOf(found);
    }

    private static Object written(Object value) {
        if (value instanceof Point point) {
            return "(" + plain(point.x()) + ", " + plain(point.y()) + ")";
        }
        return value instanceof Double number ? plain(number) : value;
    }

    private static String plain(double number) {
        return Math.abs(number) < 1e15
                ? BigDecimal.valueOf(number)
                        .setScale(6, RoundingMode.HALF_UP)
                        .stripTrailingZeros()
                        .toPlainString()
                : Double.toString(number);
    }
}
