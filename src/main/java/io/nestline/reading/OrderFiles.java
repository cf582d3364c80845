package io.nestline.reading;

import static io.nestline.reading.FileNameClues.baseName;
import static io.nestline.reading.FileNameClues.isCutList;
import static io.nestline.reading.FileNameClues.stem;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.nestline.cutlist.CutList;
import io.nestline.message.error.Findings;
import io.nestline.message.error.InvalidOrderException;
import io.nestline.message.json.RecordWriter;
import io.nestline.message.order.EntryBuilder;
import io.nestline.message.order.OrderBuilder;
import io.nestline.model.Units;
import io.nestline.model.wording.Wording;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Makes one self-contained order of a user's files: an order with the drawings that it names, or drawings and cut
 * lists. This is the only place where a path in an order is opened, and only for the command line.
 */
public final class OrderFiles {
    /** An order that can be read or sent, and what its making has to say. */
    @SuppressWarnings("ArrayRecordComponent") // The bytes are sent as they are, and never compared.
    public record Bundle(byte[] json, List<String> warnings) {
        /** The edit says whether it changed anything. An order that is no JSON is left for its reader to refuse. */
        Bundle edited(Predicate<ObjectNode> edit) {
            Findings findings = new Findings();
            return OrderReader.parse(json, findings) instanceof ObjectNode order
                            && findings.count() == 0
                            && edit.test(order)
                    ? new Bundle(RecordWriter.write(order, true), warnings)
                    : this;
        }
    }

    private final Findings findings = new Findings();
    private long inlinedBytes;

    /** Without them, files are read from disk. */
    private final @Nullable Uploads uploads;

    private final Set<String> opened = new HashSet<>();

    OrderFiles(@Nullable Uploads uploads) {
        this.uploads = uploads;
    }

    /** The names of the uploads that were read. */
    Set<String> opened() {
        return opened;
    }

    /** Whether the file is a drawing or cut list, going by its name. */
    public static boolean isPartsFile(Path file) {
        return FileNameClues.isPartsFile(file.toString());
    }

    /**
     * An order, with its drawings inlined.
     *
     * @param folder which the paths in it are relative to
     * @param overrides fields that replace the order's own; those within {@code search} and {@code saw} do so one by one
     * @throws InvalidOrderException if it is no JSON, or a drawing cannot be opened
     */
    public static Bundle ofOrder(byte[] json, Path folder, OrderBuilder overrides) {
        return new OrderFiles(null).order(json, folder, overrides.tree());
    }

    Bundle order(byte[] json) {
        return order(json, Path.of(""), new OrderBuilder().tree());
    }

    private Bundle order(byte[] json, Path folder, ObjectNode overrides) {
        if (!(OrderReader.parse(json, findings) instanceof ObjectNode order) || findings.count() > 0) {
            return new Bundle(json, List.of());
        }
        JsonNode ownSearch = order.path("search");
        JsonNode ownSaw = order.path("saw");
        order.setAll(overrides);
        if (ownSaw instanceof ObjectNode own && overrides.path("saw") instanceof ObjectNode saw) {
            order.set("saw", own.setAll(saw));
        }
        if (ownSearch instanceof ObjectNode own && overrides.path("search") instanceof ObjectNode search) {
            order.set("search", overridden(own, search));
        }
        inlineAll(order, folder);
        boolean unchanged = inlinedBytes == 0 && overrides.isEmpty() && findings.count() == 0;
        return unchanged ? new Bundle(json, List.of()) : bundle(order);
    }

    private static ObjectNode overridden(ObjectNode own, ObjectNode overrides) {
        ObjectNode search = own.deepCopy();
        // An order's parameters and workers are those of its own strategy.
        if (overrides.has("strategy") && !overrides.path("strategy").equals(own.path("strategy"))) {
            search.remove(List.of("parameters", "workers"));
        }
        JsonNode parameters = search.path("parameters");
        search.setAll(overrides);
        if (parameters instanceof ObjectNode kept && overrides.path("parameters") instanceof ObjectNode added) {
            search.set("parameters", kept.setAll(added));
        }
        return search;
    }

    /**
     * An order for the parts in drawings and cut lists.
     *
     * @param fields of the order, with paths relative to the working folder
     * @param partDefaults for what a file does not say
     * @param columns the user's heading for some of a cut list's columns, by their names
     * @throws InvalidOrderException if a file cannot be opened, or a cut list read
     */
    public static Bundle ofParts(
            List<Path> sources, OrderBuilder fields, EntryBuilder partDefaults, Map<String, String> columns) {
        return new OrderFiles(null)
                .parts(sources.stream().map(Path::toString).toList(), fields, null, partDefaults, columns);
    }

    Bundle parts(
            List<String> sources,
            OrderBuilder fields,
            @Nullable Units sizeUnits,
            EntryBuilder partDefaults,
            Map<String, String> columns) {
        ObjectNode order = JsonNodeFactory.instance.objectNode().put("orderId", stem(sources.get(0)));
        order.setAll(fields.tree());
        inlineAll(order, Path.of(""));
        Units units = Units.of(order.path("units").asText()).orElse(Units.MILLIMETRES);
        CutList.Defaults defaults =
                new CutList.Defaults(partDefaults.has(EntryBuilder.QUANTITY), order.hasNonNull("material"), sizeUnits);
        Function<String, CutList> lists = source -> new CutList(source, units, columns, defaults, findings);
        ArrayNode parts = order.putArray("parts");
        Set<String> ids = new HashSet<>();
        for (String source : sources) {
            for (ObjectNode own :
                    opened.contains(source) ? List.<ObjectNode>of() : partsOf(source, lists, partDefaults)) {
                if (parts.size() == PartReader.MOST_ENTRIES) {
                    findings.add(
                            source,
                            "With this file the order passes its limit of " + PartReader.MOST_ENTRIES
                                    + " parts. Split it.");
                    return bundle(order);
                }
                ObjectNode part = parts.addObject();
                JsonNode shape = own.path("shape");
                String id = own.path("id")
                        .asText(
                                shape.has("name")
                                        ? stem(shape.path("name").asText())
                                        : Wording.number(shape.path("width").asDouble()) + "x"
                                                + Wording.number(
                                                        shape.path("height").asDouble()));
                String unique = id;
                for (int copy = 2; !ids.add(unique); copy++) {
                    unique = id + " (" + copy + ")";
                }
                part.put("id", unique).setAll(partDefaults.tree());
                own.remove("id");
                part.setAll(own);
            }
        }
        return bundle(order);
    }

    private List<ObjectNode> partsOf(String source, Function<String, CutList> lists, EntryBuilder partDefaults) {
        boolean listed = isCutList(source);
        Path folder = listed && uploads == null ? Path.of(source).resolveSibling("") : Path.of("");
        List<ObjectNode> parts = new ArrayList<>();
        for (EntryBuilder entry : listed ? rows(source, lists) : List.of(new EntryBuilder().drawing(source))) {
            if (!entry.has(EntryBuilder.QUANTITY)) {
                warnOfQuantity(
                        entry.get(EntryBuilder.FILE).orElse(""),
                        partDefaults.get(EntryBuilder.QUANTITY).orElse(1).intValue());
            }
            ObjectNode part = entry.tree();
            inline(part.path("shape"), folder, source);
            parts.add(part);
        }
        return parts;
    }

    private List<EntryBuilder> rows(String source, Function<String, CutList> lists) {
        warnOfQuantity(source, 1);
        byte[] list = open(Path.of(""), source, source);
        return findings.count() > 0 && list.length == 0
                ? List.of()
                : lists.apply(source).read(list);
    }

    /** The number may as well be a version or a scale, so it is not applied. */
    private void warnOfQuantity(String file, int nested) {
        FileNameClues.quantity(file).stream()
                .filter(named -> named != nested)
                .forEach(
                        named -> findings.guess(
                                "quantity-in-name",
                                baseName(file),
                                "the name suggests a quantity of " + named
                                        + ", which was not applied. If it is one, set the quantities in a cut list, on the page or with --quantity."));
    }

    private void inlineAll(ObjectNode order, Path folder) {
        for (String list : List.of("parts", "stock")) {
            for (int index = 0; index < order.path(list).size(); index++) {
                JsonNode entry = order.path(list).path(index);
                String path = list + "[" + index + "]";
                inline(entry.path("shape"), folder, path + ".shape.file");
                for (int zone = 0; zone < entry.path("zones").size(); zone++) {
                    inline(
                            entry.path("zones").path(zone).path("shape"),
                            folder,
                            path + ".zones[" + zone + "].shape.file");
                }
            }
        }
    }

    private void inline(JsonNode shape, Path folder, String place) {
        if (shape instanceof ObjectNode drawing
                && drawing.path("file").isTextual()
                && !drawing.has("base64")
                && !drawing.has("content")) {
            String file = drawing.remove("file").textValue();
            drawing.putIfAbsent("name", drawing.textNode(Wording.shortened(baseName(file), 150)));
            drawing.put("base64", Base64.getEncoder().encodeToString(open(folder, file, place)));
        }
    }

    private byte[] open(Path folder, String file, String place) {
        Optional<String> advice = FileNameClues.advice(file);
        advice.ifPresent(text -> findings.add(place, place.equals(file) ? text : Wording.quoted(file) + ": " + text));
        if (advice.isPresent() || inlinedBytes > OrderReader.MOST_BYTES) {
            return new byte[0];
        }
        try (InputStream in = uploads == null ? Files.newInputStream(folder.resolve(file)) : upload(uploads, file)) {
            byte[] bytes = in.readNBytes(OrderReader.MOST_BYTES + 1);
            inlinedBytes += 1 + bytes.length * 4L / 3;
            if (inlinedBytes > OrderReader.MOST_BYTES) {
                findings.add(
                        place,
                        "With " + Wording.quoted(file)
                                + ", the drawings pass the 12 MiB that an order can hold. Split the order.");
            }
            return bytes;
        } catch (NoSuchFileException missing) {
            findings.add(
                    place,
                    "There is no file " + missing.getFile()
                            + (uploads == null
                                    ? ". A path is relative to the file that names it."
                                    : ". Upload it together with the file that names it."));
        } catch (IOException | InvalidPathException problem) {
            findings.add(
                    place,
                    "The file " + Wording.quoted(file)
                            + " cannot be read. Check that it is a file, and its permissions.");
        }
        return new byte[0];
    }

    private InputStream upload(Uploads files, String file) throws NoSuchFileException {
        String name = files.nameOf(file);
        opened.add(name);
        return new ByteArrayInputStream(files.bytes(name));
    }

    private Bundle bundle(ObjectNode order) {
        findings.refuseIfAny(Field.usableName(order.path("orderId")));
        if (!findings.guesses().isEmpty()) {
            // Whoever reads the order gets neither the lists nor the files' paths, and so cannot make these again.
            order.putPOJO("guesses", findings.guesses());
        }
        return new Bundle(RecordWriter.write(order, true), findings.warnings());
    }
}
