package io.nestline.web;

import jakarta.ws.rs.core.MediaType;
import java.util.List;
import java.util.Optional;
import org.jboss.resteasy.reactive.RestResponse;
import org.jspecify.annotations.Nullable;

/** What the resources share. */
final class Http {
    static final String API = "/api/v1";
    static final String JSON = "application/json";

    private Http() {}

    /** The type is set here and not by annotation, so that no Accept header can refuse it. */
    static <T extends Record> RestResponse<T> json(T body) {
        return RestResponse.ok(body, MediaType.APPLICATION_JSON_TYPE);
    }

    static Optional<String> given(@Nullable String parameter) {
        return Optional.ofNullable(parameter).filter(text -> !text.isEmpty());
    }

    static Optional<String> choice(String name, @Nullable String parameter, List<String> words) {
        if (given(parameter).filter(word -> !words.contains(word)).isPresent()) {
            throw new Problem(
                    400, name + " is \"" + parameter + "\", but must be one of " + String.join(", ", words) + ".");
        }
        return given(parameter);
    }

    static int number(String name, @Nullable String parameter, int byDefault, int most) {
        String text = given(parameter).orElse(String.valueOf(byDefault));
        int number = text.matches("\\d{1,9}") ? Integer.parseInt(text) : 0;
        if (number < 1 || number > most) {
            throw new Problem(
                    400, "%s is \"%s\", but must be a whole number from 1 to %d.".formatted(name, text, most));
        }
        return number;
    }
}
