package io.nestline.job;

import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.regex.Pattern;

/** Makes file names from ids, which may hold any text. */
public final class FileNames {
    private static final int LONGEST = 48;
    private static final int LONGEST_PLAIN = 120;
    private static final Pattern PLAIN = Pattern.compile("[A-Za-z0-9_]([A-Za-z0-9_. +#()-]*[A-Za-z0-9_)])?");
    private static final Pattern WINDOWS_DEVICE = Pattern.compile("(?i)(con|prn|aux|nul|com\\d|lpt\\d)(\\..*)?");

    private FileNames() {}

    /**
     * A plain id is its own name. Any other is cut down to plain characters and gets a tilde and a digest of the whole
     * id, so that two ids never share a name.
     */
    public static String of(String id) {
        if (id.length() <= LONGEST_PLAIN
                && PLAIN.matcher(id).matches()
                && !WINDOWS_DEVICE.matcher(id).matches()) {
            return id;
        }
        String readable = id.replaceAll("[^A-Za-z0-9_-]", "_").replaceFirst("^-", "_");
        return readable.substring(0, Math.min(LONGEST, readable.length())) + "~" + digest(id);
    }

    private static String digest(String id) {
        ByteBuffer characters = ByteBuffer.allocate(2 * id.length());
        characters.asCharBuffer().put(id);
        try {
            return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(characters.array()), 0, 8);
        } catch (NoSuchAlgorithmException inEveryRuntime) {
            throw new IllegalStateException(inEveryRuntime);
        }
    }
}
