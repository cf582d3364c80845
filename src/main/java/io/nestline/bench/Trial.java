package io.nestline.bench;

import io.nestline.engine.Nester;
import io.nestline.engine.Outcome;
import io.nestline.engine.StopRule;
import io.nestline.engine.Strategy;
import io.nestline.model.Layout;
import io.nestline.model.Order;
import io.nestline.verify.Fault;
import io.nestline.verify.Verifier;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryPoolMXBean;
import java.lang.management.MemoryType;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/**
 * One timed search.
 *
 * @param steps each better layout, in order
 * @param peakHeapBytes the sum of the heap pools' peaks, garbage included, so an upper bound on what the search needs
 */
public record Trial(Outcome outcome, List<Step> steps, long peakHeapBytes, List<Fault> faults) {
    /** Net utilisation, from 0 to 1, and the area of the parts placed, that were reached at a time. */
    public record Step(double seconds, double utilization, double partArea) {}

    /** {@code stop} is asked for its rule when the clock is to start. */
    public static Trial run(Nester nester, Order order, Strategy strategy, Supplier<StopRule> stop, long seed) {
        List<MemoryPoolMXBean> heap = ManagementFactory.getMemoryPoolMXBeans().stream()
                .filter(pool -> pool.getType() == MemoryType.HEAP)
                .toList();
        // What earlier trials left behind must not count towards this one's peak.
        System.gc();
        heap.forEach(MemoryPoolMXBean::resetPeakUsage);
        List<Step> steps = new ArrayList<>();
        Outcome outcome = nester.nest(
                order,
                strategy,
                stop.get(),
                seed,
                found -> steps.add(new Step(
                        found.seconds(),
                        found.nesting().netUtilization(),
                        found.nesting().partArea())));
        long peak =
                heap.stream().mapToLong(pool -> pool.getPeakUsage().getUsed()).sum();
        return new Trial(outcome, List.copyOf(steps), peak, Verifier.check(order, outcome.nesting()));
    }

    double seconds() {
        return outcome.seconds();
    }

    double evaluations() {
        return (double) outcome.evaluations();
    }

    double netPercent() {
        return 100 * outcome.nesting().netUtilization();
    }

    /** Of all layouts together. */
    double usedLength() {
        return outcome.nesting().layouts().stream()
                .mapToDouble(Layout::usedLength)
                .sum();
    }

    int placed() {
        return outcome.nesting().layouts().stream()
                .mapToInt(layout -> layout.repeat() * layout.placements().size())
                .sum();
    }

    double sequenceHitPercent() {
        return 100.0 * outcome.sequenceHits() / (outcome.sequenceHits() + outcome.sequenceMisses());
    }

    /** 0 before the first layout. */
    public double utilizationAt(double seconds) {
        double utilization = 0;
        for (Step step : steps) {
            utilization = step.seconds <= seconds ? step.utilization : utilization;
        }
        return utilization;
    }
}
