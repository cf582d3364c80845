package io.nestline.job.files;

import io.nestline.message.json.Digests;
import java.nio.ByteBuffer;
import java.util.regex.Pattern;

/** Makes file names from ids, which may hold any text. */
public final class SafeFileName {
    /** Both leave room for a digest and an extension in the 255 bytes that a file name may have. */
    private static final int LONGEST = 48;

    private static final int LONGEST_PLAIN = 120;
    private static final Pattern PLAIN = Pattern.compile("[A-Za-z0-9_]([A-Za-z0-9_. +#()-]*[A-Za-z0-9_)])?");
    private static final Pattern WINDOWS_DEVICE = Pattern.compile("(?i)(con|prn|aux|nul|com\\d|lpt\\d)(\\..*)?");

    private SafeFileName() {}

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
        return Digests.of(characters.array()).substring(0, 16);
    }
}
