package io.nestline.message.error;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** An order that cannot be nested as it stands. The message lists the errors, one a line. */
public final class InvalidOrderException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final @Nullable String orderId;
    private final transient List<ErrorMessage> errors;

    public InvalidOrderException(@Nullable String orderId, List<ErrorMessage> errors) {
        super(errors.stream().map(ErrorMessage::toString).collect(Collectors.joining("\n")));
        this.orderId = orderId;
        this.errors = List.copyOf(errors);
    }

    public InvalidOrderException(@Nullable String orderId, String path, String message) {
        this(orderId, List.of(new ErrorMessage(path, message)));
    }

    /** Present if the order could be read that far. */
    public Optional<String> orderId() {
        return Optional.ofNullable(orderId);
    }

    public List<ErrorMessage> errors() {
        return errors;
    }
}
