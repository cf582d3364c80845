package io.nestline.model;

import java.util.Arrays;
import java.util.Optional;

/** The unit of every length in an order and its result. */
public enum Units {
    MILLIMETRES("mm", 1),
    CENTIMETRES("cm", 10),
    METRES("m", 1000),
    INCHES("in", 25.4);

    private static final double TOLERANCE_MILLIMETRES = 0.001;

    private final String symbol;
    private final double millimetres;

    Units(String symbol, double millimetres) {
        this.symbol = symbol;
        this.millimetres = millimetres;
    }

    public static Optional<Units> of(String symbol) {
        return Arrays.stream(values())
                .filter(units -> units.symbol.equals(symbol))
                .findAny();
    }

    public String symbol() {
        return symbol;
    }

    /** Millimetres in one of this unit. */
    public double millimetres() {
        return millimetres;
    }

    /** The most that an overlap, a spacing or a margin may be off, in this unit. */
    public double tolerance() {
        return TOLERANCE_MILLIMETRES / millimetres;
    }
}
