package io.nestline.verify.program;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** One line of a program, as its words. */
final class ProgramLine {
    /** Stands for a parameter or an expression. */
    static final double UNKNOWN = Double.POSITIVE_INFINITY;

    /** Without comments and spaces, in capitals. */
    final String code;

    /** Each ten times its number, so that G91.1 is a whole one. */
    final List<Integer> preparatory = new ArrayList<>();

    final List<Integer> miscellaneous = new ArrayList<>();

    private final double[] values = new double[26];
    private boolean readable;

    ProgramLine(String line) {
        code = codeOf(line);
        Arrays.fill(values, Double.NaN);
        readable = code.indexOf('(') < 0 && code.indexOf(')') < 0;
        boolean hasWords = !code.isEmpty() && "%O#".indexOf(code.charAt(0)) < 0;
        for (int at = 0; hasWords && readable && at < code.length(); ) {
            at = readWord(at);
        }
    }

    static String codeOf(String line) {
        StringBuilder code = new StringBuilder();
        for (int at = 0; at < line.length() && line.charAt(at) != ';'; at++) {
            int close = line.charAt(at) == '(' ? line.indexOf(')', at) : -1;
            if (close > at) {
                at = close;
            } else if (!Character.isWhitespace(line.charAt(at))) {
                code.append(Character.toUpperCase(line.charAt(at)));
            }
        }
        return code.toString();
    }

    private int readWord(int start) {
        char letter = code.charAt(start);
        int end = start + 1;
        int brackets = 0;
        while (end < code.length() && (brackets > 0 || "0123456789+-.#[<".indexOf(code.charAt(end)) >= 0)) {
            char next = code.charAt(end++);
            brackets += next == '[' || next == '<' ? 1 : next == ']' || next == '>' ? -1 : 0;
        }
        String number = code.substring(start + 1, end);
        try {
            double value = number.indexOf('#') >= 0 || number.indexOf('[') >= 0 ? UNKNOWN : Double.parseDouble(number);
            if (letter == 'G') {
                preparatory.add((int) Math.round(10 * value));
            } else if (letter == 'M') {
                miscellaneous.add((int) value);
            } else if (letter >= 'A' && letter <= 'Z') {
                values[letter - 'A'] = value;
            } else {
                readable = letter == '$';
            }
        } catch (NumberFormatException noNumber) {
            readable = false;
        }
        return end;
    }

    boolean isReadable() {
        return readable;
    }

    boolean has(char letter) {
        return !Double.isNaN(value(letter));
    }

    double value(char letter) {
        return values[letter - 'A'];
    }
}
