package io.nestline.text;

import java.io.ByteArrayOutputStream;
import java.nio.charset.Charset;
import java.util.BitSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.mozilla.universalchardet.UniversalDetector;

/** Tells Cyrillic and Asian code pages from the Western one. */
final class CodePages {
    private static final String CYRILLIC = "windows-1251";

    private static final Set<String> KNOWN = Set.of(
            "WINDOWS-1251", "KOI8-R", "IBM866", "ISO-8859-5", "SHIFT_JIS", "EUC-JP", "GB18030", "BIG5", "EUC-KR");
    /** Windows writes supersets of these standards. */
    private static final Map<String, String> SUPERSETS = Map.of("SHIFT_JIS", "windows-31j", "EUC-KR", "x-windows-949");

    private static final int MOST_SAMPLED = 1 << 16;
    private static final int FEWEST_DISTINCT_BYTES = 4;
    private static final int FEWEST_BYTES_TO_GUESS = 8;

    private CodePages() {}

    /** The detector takes a few accents for anything at all, so it is asked only about text that cannot be Western. */
    static Optional<Charset> foreign(byte[] bytes) {
        byte[] words = wordsBeyondAscii(bytes);
        int high = 0;
        int foreign = 0;
        boolean cyrillicLettersOnly = true;
        BitSet distinct = new BitSet();
        for (int at = 0; at < words.length; at++) {
            int value = words[at] & 0xFF;
            if (value >= 0x80) {
                high++;
                // Western words have few accents in a row. The other two start the Japanese syllables.
                if (isInRunOfThree(words, at) || value == 0x82 || value == 0x83) {
                    foreign++;
                    cyrillicLettersOnly &= value >= 0xC0 || value == 0xA8 || value == 0xB8;
                }
                distinct.set(value);
                distinct.set(value == 0x83 && at + 1 < words.length ? words[at + 1] & 0xFF : value);
            }
        }
        if (2 * foreign <= high || distinct.cardinality() < FEWEST_DISTINCT_BYTES) {
            return Optional.empty();
        }
        UniversalDetector detector = new UniversalDetector();
        detector.handleData(words);
        detector.dataEnd();
        String detected = String.valueOf(detector.getDetectedCharset());
        // A few Russian words pass for Greek or Hebrew, or leave the detector undecided.
        String guess = cyrillicLettersOnly && foreign >= FEWEST_BYTES_TO_GUESS ? CYRILLIC : null;
        String name = KNOWN.contains(detected) ? SUPERSETS.getOrDefault(detected, detected) : guess;
        return Optional.ofNullable(name).filter(Charset::isSupported).map(Charset::forName);
    }

    private static boolean isInRunOfThree(byte[] bytes, int at) {
        for (int start = Math.max(0, at - 2); start <= at && start + 2 < bytes.length; start++) {
            if (bytes[start] < 0 && bytes[start + 1] < 0 && bytes[start + 2] < 0) {
                return true;
            }
        }
        return false;
    }

    /** The numbers and keywords that make up most of a file would only dilute the evidence. */
    private static byte[] wordsBeyondAscii(byte[] bytes) {
        ByteArrayOutputStream words = new ByteArrayOutputStream();
        int start = 0;
        boolean beyondAscii = false;
        for (int at = 0; at <= bytes.length && words.size() < MOST_SAMPLED; at++) {
            if (at == bytes.length || (bytes[at] >= 0 && bytes[at] < '@')) {
                if (beyondAscii) {
                    words.write(bytes, start, Math.min(at - start, MOST_SAMPLED));
                    words.write(' ');
                }
                start = at + 1;
                beyondAscii = false;
            } else {
                beyondAscii |= bytes[at] < 0;
            }
        }
        return words.toByteArray();
    }
}
