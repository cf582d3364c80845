package io.nestline.job;

import io.nestline.engine.Outcome;
import io.nestline.model.Nesting;
import io.nestline.model.Order;
import io.nestline.verify.Fault;
import io.nestline.verify.Verifier;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;

/** Gives the best of a search's nestings that passes the verifier. Thread safe. */
final class Verification {
    /** More would say nothing new of why a search went wrong. */
    private static final int MOST_FAULTS_REPORTED = 10;

    /** Not one of the nestings passed. */
    static final class NoValidLayoutException extends RuntimeException {
        private static final long serialVersionUID = 1;

        final List<String> reasons;

        private NoValidLayoutException(List<Fault> faults) {
            reasons = faults.stream()
                    .limit(MOST_FAULTS_REPORTED)
                    .map(fault -> "No layout passed verification. " + fault.message())
                    .toList();
        }
    }

    private final Order order;

    /**
     * Earlier nestings to fall back on: the first, the latest few, and ever fewer of those between. One flaw is often
     * handed down through a whole run of improvements, so the latest alone would be poor insurance.
     */
    private final NavigableMap<Integer, Nesting> fallbacks = new TreeMap<>();

    private int count;

    Verification(Order order) {
        this.order = order;
    }

    synchronized void add(Outcome better) {
        fallbacks.put(count++, better.nesting());
        // An odd number lasts for 4 improvements, twice an odd number for 8, and so on.
        fallbacks.keySet().removeIf(number -> number > 0 && count - number > 4L * Integer.lowestOneBit(number));
    }

    /** The last outcome, or else that with an earlier nesting and a warning. */
    synchronized Outcome bestValid(Outcome last) {
        List<Fault> faults = Verifier.check(order, last.nesting());
        if (faults.isEmpty()) {
            return last;
        }
        return fallbacks.descendingMap().values().stream()
                .filter(earlier -> Verifier.check(order, earlier).isEmpty())
                .findFirst()
                .map(last::withNesting)
                .orElseThrow(() -> new NoValidLayoutException(faults))
                .withWarning("The tightest layout failed verification, so an earlier one that passed is given. "
                        + faults.get(0).message());
    }
}
