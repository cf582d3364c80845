package io.nestline.message.order;

import java.util.Set;

/**
 * What sets a nest apart that is one of several for its orders.
 *
 * @param layoutPrefix what its layouts' ids begin with, before their numbers
 * @param firstNumber that of its first layout
 * @param laterParts the ids of parts that are not due yet. They are fillers that the search makes every effort to place
 */
public record Instalment(String layoutPrefix, int firstNumber, Set<String> laterParts) {
    public static Instalment whole(String orderId) {
        return new Instalment(orderId + "-", 1, Set.of());
    }

    /** Of the layout at that place among this nest's, from 1. */
    public String layoutId(int place) {
        return layoutPrefix + (firstNumber + place - 1);
    }
}
