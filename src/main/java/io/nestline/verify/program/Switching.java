package io.nestline.verify.program;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** Follows whether the tool is on, by the machine's own blocks for that, and otherwise by M3, M4 and M5. */
final class Switching {
    /** What the tool is switched on for. */
    enum State {
        OFF,
        MARKING,
        CUTTING
    }

    private record Sequence(List<String> codes, State state) {}

    private final List<Sequence> longestFirst;
    private final List<String> recent = new ArrayList<>();
    private State state = State.OFF;

    Switching(Tool tool) {
        longestFirst = Stream.of(
                        sequence(tool.on(), State.CUTTING),
                        sequence(tool.markOn(), State.MARKING),
                        sequence(tool.off(), State.OFF))
                .filter(sequence -> !sequence.codes.isEmpty())
                .sorted(Comparator.comparingInt(sequence -> -sequence.codes.size()))
                .toList();
    }

    private static Sequence sequence(List<String> blocks, State state) {
        return new Sequence(
                blocks.stream()
                        .map(ProgramLine::codeOf)
                        .filter(code -> !code.isEmpty())
                        .toList(),
                state);
    }

    State state() {
        return state;
    }

    void read(ProgramLine block) {
        recent.add(block.code);
        if (recent.size()
                > (longestFirst.isEmpty() ? 0 : longestFirst.get(0).codes.size())) {
            recent.remove(0);
        }
        for (Sequence sequence : longestFirst) {
            int start = recent.size() - sequence.codes.size();
            if (start >= 0 && recent.subList(start, recent.size()).equals(sequence.codes)) {
                state = sequence.state;
                return;
            }
        }
        if (block.miscellaneous.contains(5)) {
            state = State.OFF;
        } else if (block.miscellaneous.contains(3) || block.miscellaneous.contains(4)) {
            state = State.CUTTING;
        }
    }
}
