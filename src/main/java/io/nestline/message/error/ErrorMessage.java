package io.nestline.message.error;

/**
 * One thing that is wrong.
 *
 * @param path the place in the order, such as {@code parts[2].quantity}; {@code $} is the whole of it
 */
public record ErrorMessage(String path, String message) {
    public static final String WHOLE = "$";

    @Override
    public String toString() {
        return path.equals(WHOLE) ? message : path + ": " + message;
    }
}
