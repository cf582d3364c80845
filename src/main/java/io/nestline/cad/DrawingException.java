package io.nestline.cad;

/** A file that cannot be read as a drawing. The message names the place and the remedy. */
public final class DrawingException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public DrawingException(String message) {
        super(message);
    }
}
