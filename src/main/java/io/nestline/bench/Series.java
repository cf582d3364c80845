package io.nestline.bench;

import java.util.List;
import java.util.function.ToDoubleFunction;

/** The trials of one order, one for each seed. */
public record Series(String name, List<Trial> trials) {
    public Series {
        trials = List.copyOf(trials);
    }

    public double mean(ToDoubleFunction<Trial> figure) {
        return trials.stream().mapToDouble(figure).average().orElseThrow();
    }

    public double most(ToDoubleFunction<Trial> figure) {
        return trials.stream().mapToDouble(figure).max().orElseThrow();
    }

    /** The sample's standard deviation; 0 for a single trial. */
    public double spread(ToDoubleFunction<Trial> figure) {
        double mean = mean(figure);
        double variance = mean(trial -> Math.pow(figure.applyAsDouble(trial) - mean, 2));
        return Math.sqrt(variance * trials.size() / Math.max(1, trials.size() - 1));
    }
}
