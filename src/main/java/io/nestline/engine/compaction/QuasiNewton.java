package io.nestline.engine.compaction;

/** Limited-memory BFGS (Liu and Nocedal, 1989) with a backtracking line search, on arrays allocated once. */
final class QuasiNewton {
    interface Energy {
        /** Returns the energy at the point, and overwrites {@code gradient}. */
        double at(double[] point, double[] gradient);

        boolean isSpent();
    }

    private static final int MEMORY = 4;

    private final double[][] steps;
    private final double[][] changes;
    private final double[] curvatures = new double[MEMORY];
    private final double[] shares = new double[MEMORY];
    private final double[] gradient;
    private final double[] direction;
    private final double[] trial;
    private final double[] trialGradient;

    QuasiNewton(int dimensions) {
        steps = new double[MEMORY][dimensions];
        changes = new double[MEMORY][dimensions];
        gradient = new double[dimensions];
        direction = new double[dimensions];
        trial = new double[dimensions];
        trialGradient = new double[dimensions];
    }

    /**
     * Moves {@code point} downhill until no force exceeds {@code slack}, or the energy was taken {@code most} times.
     *
     * @param stride the most that a coordinate may change in one step
     */
    void minimise(Energy energy, double[] point, double slack, double stride, int most) {
        double value = energy.at(point, gradient);
        int stored = 0;
        double scale = 0.25;
        for (int taken = 1; taken < most && largest(gradient) > slack && !energy.isSpent(); ) {
            aim(stored, scale);
            double slope = dot(direction, gradient);
            double length = Math.min(1, stride / largest(direction));
            double trialValue = Double.POSITIVE_INFINITY;
            for (int halving = 0; halving < 10 && slope < 0; halving++) {
                for (int at = 0; at < point.length; at++) {
                    trial[at] = point[at] + length * direction[at];
                }
                trialValue = energy.at(trial, trialGradient);
                taken++;
                if (trialValue <= value + 1e-4 * length * slope) {
                    break;
                }
                // The minimum of the parabola through what is known, kept within reason.
                length *= Math.max(0.1, Math.min(0.5, -slope * length / (2 * (trialValue - value - slope * length))));
            }
            if (!(trialValue < value)) {
                if (stored == 0) {
                    return;
                }
                stored = 0;
                scale = 0.25;
                continue;
            }
            double[] step = steps[stored % MEMORY];
            double[] change = changes[stored % MEMORY];
            for (int at = 0; at < point.length; at++) {
                step[at] = trial[at] - point[at];
                change[at] = trialGradient[at] - gradient[at];
            }
            System.arraycopy(trial, 0, point, 0, point.length);
            System.arraycopy(trialGradient, 0, gradient, 0, point.length);
            value = trialValue;
            double curvature = dot(step, change);
            if (curvature > 1e-9 * dot(step, step)) {
                curvatures[stored++ % MEMORY] = curvature;
                scale = curvature / dot(change, change);
            } else {
                // Nothing pushed back, so the pieces are sliding freely: speed up.
                stored = 0;
                scale = Math.min(1e9, 4 * scale);
            }
        }
    }

    private void aim(int stored, double scale) {
        for (int at = 0; at < direction.length; at++) {
            direction[at] = -gradient[at];
        }
        int oldest = Math.max(0, stored - MEMORY);
        for (int age = stored - 1; age >= oldest; age--) {
            int slot = age % MEMORY;
            shares[slot] = dot(steps[slot], direction) / curvatures[slot];
            add(-shares[slot], changes[slot]);
        }
        for (int at = 0; at < direction.length; at++) {
            direction[at] *= scale;
        }
        for (int age = oldest; age < stored; age++) {
            int slot = age % MEMORY;
            add(shares[slot] - dot(changes[slot], direction) / curvatures[slot], steps[slot]);
        }
    }

    private void add(double factor, double[] vector) {
        for (int at = 0; at < direction.length; at++) {
            direction[at] += factor * vector[at];
        }
    }

    private static double dot(double[] first, double[] second) {
        double sum = 0;
        for (int at = 0; at < first.length; at++) {
            sum += first[at] * second[at];
        }
        return sum;
    }

    private static double largest(double[] vector) {
        double largest = 0;
        for (double value : vector) {
            largest = Math.max(largest, Math.abs(value));
        }
        return largest;
    }
}
