package io.nestline.cad;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;

/**
 * The text of a file, however it was saved.
 *
 * @param guessed whether the bytes were no Unicode and were taken for Windows-1252
 */
public record DecodedText(String text, boolean guessed) {
    public static DecodedText of(byte[] bytes) {
        Charset charset = unicodeForm(bytes);
        try {
            String text = charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
            return new DecodedText(withoutMarks(text), false);
        } catch (CharacterCodingException notUnicode) {
            if (!charset.equals(StandardCharsets.UTF_8)) {
                throw new IllegalArgumentException(
                        "The text starts as " + charset + " but is damaged or cut short. Save it again as UTF-8.",
                        notUnicode);
            }
            int start = startsWith(bytes, 0xEF, 0xBB) && bytes.length > 2 ? 3 : 0;
            String text = new String(bytes, start, bytes.length - start, Charset.forName("windows-1252"));
            return new DecodedText(withoutMarks(text), true);
        }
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
