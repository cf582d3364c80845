package io.nestline.release;

import com.tngtech.archunit.core.importer.ClassFileImporter;
import io.nestline.cli.Main;
import io.nestline.pipeline.kafka.Topics;
import io.nestline.web.ApiDocument;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.HttpMethod;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import java.io.IOException;
import java.lang.reflect.Method;
import java.lang.reflect.Parameter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;
import picocli.CommandLine;

/** A side of the product that users rely on, as lines that each stay true when something is added. */
public enum Listing {
    JAVA,
    COMMANDS,
    ROUTES,
    TOPICS,
    SCHEMAS;

    public Path fileIn(Path release) {
        return release.resolve(name().toLowerCase(Locale.ROOT) + ".txt");
    }

    public SortedSet<String> today() throws IOException {
        return new TreeSet<>(
                switch (this) {
                    case JAVA -> JavaListing.lines();
                    case COMMANDS -> commands("nestline", new CommandLine(Main.class));
                    case ROUTES -> routes();
                    case TOPICS -> new Topics("nesting").all();
                    case SCHEMAS -> SchemaListing.lines();
                });
    }

    private static List<String> commands(String name, CommandLine command) {
        List<String> lines = new ArrayList<>(List.of(name));
        for (CommandLine.Model.OptionSpec option : command.getCommandSpec().options()) {
            for (String flag : option.names()) {
                lines.add(name + " " + flag + (option.arity().max() > 0 ? " VALUE" : ""));
            }
        }
        command.getSubcommands().forEach((word, inner) -> lines.addAll(commands(name + " " + word, inner)));
        return lines;
    }

    /** From the resources' annotations, as the OpenAPI document is made only when the program is packaged. */
    private static List<String> routes() {
        List<String> lines = new ArrayList<>();
        for (var type : new ClassFileImporter().importPackages("io.nestline.web")) {
            jakarta.ws.rs.Path base = type.reflect().getAnnotation(jakarta.ws.rs.Path.class);
            for (Method method : base == null ? new Method[0] : type.reflect().getMethods()) {
                var own = method.getAnnotation(jakarta.ws.rs.Path.class);
                Stream.of(method.getAnnotations())
                        .map(verb -> verb.annotationType().getAnnotation(HttpMethod.class))
                        .filter(Objects::nonNull)
                        .forEach(verb -> {
                            String route = verb.value() + " " + base.value() + (own == null ? "" : "/" + own.value());
                            lines.add(route);
                            Stream.of(method.getParameters())
                                    .forEach(parameter -> addParameter(route, parameter, lines));
                        });
            }
        }
        return lines;
    }

    private static void addParameter(String route, Parameter parameter, List<String> lines) {
        if (parameter.isAnnotationPresent(BeanParam.class)) {
            Stream.of(parameter.getType().getConstructors()[0].getParameters())
                    .forEach(inner -> addParameter(route, inner, lines));
        }
        var inPath = parameter.getAnnotation(PathParam.class);
        var inQuery = parameter.getAnnotation(QueryParam.class);
        if (inPath != null || inQuery != null) {
            String name = route + " " + (inPath == null ? inQuery.value() : inPath.value());
            lines.add(name);
            Stream.concat(ApiDocument.formats().stream(), Stream.of("json"))
                    .filter(format -> name.endsWith("{format} format"))
                    .forEach(value -> lines.add(name + " = \"" + value + "\""));
        }
    }
}
