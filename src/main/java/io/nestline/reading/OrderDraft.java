package io.nestline.reading;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.nestline.cutlist.CutList;
import io.nestline.message.error.ErrorMessage;
import io.nestline.message.error.Findings;
import io.nestline.message.error.Guess;
import io.nestline.message.error.InvalidOrderException;
import io.nestline.message.json.RecordWriter;
import io.nestline.message.order.EntryBuilder;
import io.nestline.message.order.OrderDocument;
import io.nestline.model.Units;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/**
 * Uploaded files as the start of an order, for a person to complete.
 *
 * @param order with its drawings inlined; it has stock only if it came with some
 * @param entries what each of the order's {@code parts} was read as
 * @param errors of the files that a lenient reading has left out
 */
public record OrderDraft(
        JsonNode order,
        List<EntryPreview> entries,
        List<String> warnings,
        List<Guess> guesses,
        List<ErrorMessage> errors) {
    private static final int MOST_FILES = 2000;

    /** Each reads all files that are left. */
    private static final int MOST_ROUNDS = 20;

    /**
     * Of {@code {"units", "quantity", "columns", "drawings", "lenient", "files": [{"name", "base64"}]}}: an order with the drawings that it names, or drawings and cut
     * lists. A file's name is looked up among these files alone, and never on disk.
     *
     * @throws InvalidOrderException if the request cannot be read, or a file unless the reading is lenient
     */
    public static OrderDraft of(byte[] request) {
        Findings findings = new Findings();
        Field root = new Field(
                JsonTree.parse(new String(request, StandardCharsets.UTF_8), JsonTree.Subject.UPLOAD, findings),
                "",
                findings);
        Uploads files = new Uploads();
        if (root.objectOf(List.of("units", "quantity", "columns", "drawings", "lenient", "files"))) {
            for (Field file : root.get("files").list("files", 1, MOST_FILES)) {
                if (file.objectOf(List.of("name", "base64"))) {
                    files.add(file.get("name").name(), file.get("base64").decoded());
                }
            }
        }
        Units units = root.get("units").units();
        EntryBuilder partDefaults = new EntryBuilder();
        if (!root.get("quantity").isUnset()) {
            partDefaults.set(EntryBuilder.QUANTITY, root.get("quantity").whole(0, PartReader.MOST_COPIES, 1));
        }
        Map<String, String> columns = columns(root.get("columns"));
        ObjectNode drawings = drawingFields(root.get("drawings"));
        Units sizeUnits = Units.of(drawings.path("units").asText()).orElse(null);
        boolean lenient = root.get("lenient").flag(false);
        findings.refuseIfAny(null);
        Supplier<OrderFiles.Bundle> bundle =
                () -> DrawingFields.apply(drawings, files.bundle(units, sizeUnits, partDefaults, columns));
        return lenient ? withoutBadFiles(files, bundle) : checked(bundle.get());
    }

    /** Their values are checked with each drawing that they are set on. */
    private static ObjectNode drawingFields(Field given) {
        return given.isGivenAs(List.of("units", "layers", "roles", "joinTolerance", "dpi", "sizes", "fabric"))
                        && given.node() instanceof ObjectNode fields
                ? fields
                : new DrawingFields().tree();
    }

    private static Map<String, String> columns(Field headings) {
        Map<String, String> columns = new LinkedHashMap<>();
        if (headings.isGivenAs(CutList.columnNames())) {
            headings.node()
                    .fieldNames()
                    .forEachRemaining(
                            name -> columns.put(name, headings.get(name).name()));
        }
        return columns;
    }

    /** A bad drawing stays as an entry with errors, since other roles or units may mend it. Other bad files are left out. */
    private static OrderDraft withoutBadFiles(Uploads files, Supplier<OrderFiles.Bundle> bundler) {
        List<ErrorMessage> errors = new ArrayList<>();
        for (int round = 1; ; round++) {
            try {
                OrderFiles.Bundle bundle = bundler.get();
                JsonNode order = OrderReader.parse(bundle.json(), new Findings());
                Findings carried = new Findings();
                GuessReader.read(new Field(order.path("guesses"), "guesses", carried), carried);
                return new OrderDraft(order, EntryPreview.of(order), bundle.warnings(), carried.guesses(), errors);
            } catch (InvalidOrderException refusal) {
                errors.addAll(refusal.errors());
                List<String> bad = files.names().stream()
                        .filter(name -> refusal.errors().stream()
                                .anyMatch(error -> error.path().equals(name)
                                        || error.path().startsWith(name + ", ")))
                        .toList();
                for (String name : bad) {
                    for (String drawing : files.drawingsOf(name)) {
                        files.remove(drawing);
                        errors.add(new ErrorMessage(
                                drawing, "Its quantity is in " + name + ". Add the two again once that is mended."));
                    }
                }
                bad.forEach(files::remove);
                if (bad.isEmpty() || files.names().isEmpty() || round == MOST_ROUNDS) {
                    throw new InvalidOrderException(null, errors);
                }
            }
        }
    }

    private static OrderDraft checked(OrderFiles.Bundle bundle) {
        JsonNode order = OrderReader.parse(bundle.json(), new Findings());
        byte[] complete = bundle.json();
        if (order instanceof ObjectNode fields && !fields.has("stock")) {
            ObjectNode standIn = fields.deepCopy();
            standIn.putArray("stock")
                    .add(new EntryBuilder().set(EntryBuilder.ID, "any").roll(1).tree());
            complete = RecordWriter.write(standIn, false);
        }
        OrderDocument read = OrderReader.read(complete).withEarlierWarnings(bundle.warnings());
        return new OrderDraft(order, EntryPreview.of(order), read.warnings(), read.guesses(), List.of());
    }
}
