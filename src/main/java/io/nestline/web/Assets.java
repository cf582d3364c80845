package io.nestline.web;

import io.vertx.ext.web.RoutingContext;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The page's files and the schemas, from the class path. Quarkus would serve them whatever the process's roles. */
final class Assets {
    private static final Pattern NAME = Pattern.compile("[a-z-]+(\\.schema)?\\.(html|js|css|svg|json|yaml)");
    private static final Map<String, String> TYPES = Map.of(
            "html", "text/html; charset=utf-8",
            "js", "text/javascript; charset=utf-8",
            "css", "text/css; charset=utf-8",
            "svg", "image/svg+xml",
            "json", Http.JSON,
            "yaml", "application/yaml");

    private Assets() {}

    static void send(RoutingContext request, String folder, String name) {
        Matcher known = NAME.matcher(name);
        try (InputStream file = known.matches() ? Assets.class.getResourceAsStream("/" + folder + "/" + name) : null) {
            if (file == null) {
                throw new Problem(404, "There is no such file.");
            }
            Http.send(request.response(), Objects.requireNonNull(TYPES.get(known.group(2))), file.readAllBytes());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
