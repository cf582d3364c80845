package io.nestline.text;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.util.Optional;

/**
 * The text of a file, however it was saved.
 *
 * @param guessed whether the bytes were no Unicode, so that a code page which the file declares knows better
 * @param doubt how bytes that were not sound Unicode were read, or empty
 */
public record DecodedText(String text, boolean guessed, String doubt) {
    private static final Charset WESTERN = Charset.forName("windows-1252");

    /** Text in an Asian code page holds sound UTF-8 sequences by chance, but not this many for each stray byte. */
    private static final int SOUND_PER_STRAY = 3;

    /**
     * Takes Unicode, also with stray bytes, or a code page.
     *
     * @throws IllegalArgumentException if it is damaged UTF-16 or UTF-32
     */
    public static DecodedText of(byte[] bytes) {
        DecodedText western = asUnicodeOrWestern(bytes);
        if (!western.guessed) {
            return western;
        }
        CharBuffer mended = CharBuffer.allocate(bytes.length);
        int strays = mend(bytes, mended);
        long sound = mended.flip().chars().filter(letter -> letter >= 0x80).count() - strays;
        boolean surelyUnicode = startsWith(bytes, 0xEF, 0xBB) || sound >= (long) SOUND_PER_STRAY * strays;
        Optional<Charset> foreign = surelyUnicode ? Optional.empty() : CodePages.foreign(bytes);
        if (foreign.isPresent()) {
            return new DecodedText(
                    withoutMarks(new String(bytes, foreign.get())),
                    true,
                    "is not UTF-8 and was read as " + foreign.get().name());
        }
        // After a byte-order mark alone, this gives the same text as the Western reading.
        return surelyUnicode || sound >= strays
                ? new DecodedText(
                        withoutMarks(mended.toString()),
                        !surelyUnicode,
                        "is UTF-8 but for " + (strays == 1 ? "1 byte, which was" : strays + " bytes, which were")
                                + " read as Windows-1252")
                : western;
    }

    /** Stored digests of orders rest on this reading, so for the same bytes it must always give the same text. */
    public static DecodedText asUnicodeOrWestern(byte[] bytes) {
        Charset charset = unicodeForm(bytes);
        try {
            String text = charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
            return new DecodedText(withoutMarks(text), false, "");
        } catch (CharacterCodingException notUnicode) {
            if (!charset.equals(StandardCharsets.UTF_8)) {
                throw new IllegalArgumentException(
                        "The text starts as " + charset + " but is damaged or cut short. Save it again as UTF-8.",
                        notUnicode);
            }
            int start = startsWith(bytes, 0xEF, 0xBB) && bytes.length > 2 ? 3 : 0;
            String text = new String(bytes, start, bytes.length - start, WESTERN);
            return new DecodedText(withoutMarks(text), true, "is not UTF-8 and was read as Windows-1252");
        }
    }

    /** What to tell the user of a doubtful reading, in a sentence that starts with the subject. */
    public Optional<String> warning(String subject) {
        return doubt.isEmpty()
                ? Optional.empty()
                : Optional.of(subject + " " + doubt + ". If names look wrong, save it as UTF-8.");
    }

    /** Decodes UTF-8, with the bytes that are none as Western characters, and counts those. */
    private static int mend(byte[] bytes, CharBuffer text) {
        CharsetDecoder decoder = StandardCharsets.UTF_8.newDecoder();
        ByteBuffer rest = ByteBuffer.wrap(bytes);
        int strays = 0;
        while (decoder.decode(rest, text, true).isError()) {
            text.put(new String(new byte[] {rest.get()}, WESTERN));
            strays++;
        }
        return strays;
    }

    /** Our formats start with an ASCII character, so without a byte-order mark the zero bytes tell the form. */
    private static Charset unicodeForm(byte[] bytes) {
        if (bytes.length < 4) {
            return StandardCharsets.UTF_8;
        }
        if (startsWith(bytes, 0, 0)) {
            return Charset.forName("UTF-32BE");
        }
        if (startsWith(bytes, 0xFF, 0xFE) || bytes[1] == 0) {
            return bytes[2] == 0 && bytes[3] == 0 ? Charset.forName("UTF-32LE") : StandardCharsets.UTF_16LE;
        }
        return startsWith(bytes, 0xFE, 0xFF) || bytes[0] == 0 ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_8;
    }

    private static boolean startsWith(byte[] bytes, int first, int second) {
        return bytes.length >= 2 && bytes[0] == (byte) first && bytes[1] == (byte) second;
    }

    /** Drops byte-order marks, and the end-of-file mark that DOS tools append. */
    private static String withoutMarks(String text) {
        int start = 0;
        while (start < text.length() && text.charAt(start) == 0xFEFF) {
            start++;
        }
        return text.substring(start, text.length() - (text.endsWith("\032") ? 1 : 0));
    }
}
