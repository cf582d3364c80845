package io.nestline.message.json;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import io.nestline.text.DecodedText;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Fingerprints, as SHA-256 in hexadecimal. */
public final class Digests {
    private Digests() {}

    public static String of(byte[] bytes) {
        try {
            return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(bytes));
        } catch (NoSuchAlgorithmException inEveryRuntime) {
            throw new IllegalStateException(inEveryRuntime);
        }
    }

    /**
     * Equal for orders that say the same, whatever their encoding, white space, order of keys and spelling of numbers.
     * Intake stores these, so the form must never change.
     */
    public static String ofOrder(byte[] order) {
        try (JsonParser parser = JsonText.FACTORY.createParser(
                DecodedText.asUnicodeOrWestern(order).text())) {
            String canonical = canonical(parser, parser.nextToken());
            return of(parser.nextToken() == null ? canonical.getBytes(StandardCharsets.UTF_8) : order);
        } catch (IOException | IllegalArgumentException | ArithmeticException unreadable) {
            return of(order);
        }
    }

    private static String canonical(JsonParser parser, @Nullable JsonToken token) throws IOException {
        if (token == null) {
            throw new IOException("The order ends early.");
        }
        if (token == JsonToken.START_OBJECT) {
            List<String> fields = new ArrayList<>();
            while (parser.nextToken() != JsonToken.END_OBJECT) {
                fields.add(counted(parser.currentName()) + canonical(parser, parser.nextToken()));
            }
            Collections.sort(fields);
            return "{" + String.join(",", fields) + "}";
        }
        if (token == JsonToken.START_ARRAY) {
            StringBuilder entries = new StringBuilder("[");
            for (JsonToken next = parser.nextToken(); next != JsonToken.END_ARRAY; next = parser.nextToken()) {
                entries.append(canonical(parser, next)).append(',');
            }
            return entries.append(']').toString();
        }
        if (token.isNumeric()) {
            return new BigDecimal(parser.getText()).stripTrailingZeros().toString();
        }
        return token == JsonToken.VALUE_STRING ? counted(parser.getText()) : parser.getText();
    }

    /** With its length, no text can pass for structure. */
    private static String counted(String text) {
        return "\"" + text.length() + ":" + text;
    }
}
