package io.nestline.reading;

import static io.nestline.reading.FileNameClues.baseName;
import static io.nestline.reading.FileNameClues.extension;
import static io.nestline.reading.FileNameClues.isCutList;
import static io.nestline.reading.FileNameClues.isPartsFile;

import io.nestline.cutlist.CutList;
import io.nestline.message.error.Findings;
import io.nestline.message.error.InvalidOrderException;
import io.nestline.message.order.EntryBuilder;
import io.nestline.message.order.OrderBuilder;
import io.nestline.model.Units;
import java.nio.file.NoSuchFileException;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Files that came together without their folders. One that names another is looked up among them, never on disk. */
final class Uploads {
    private final Map<String, byte[]> files = new LinkedHashMap<>();

    /** Files of one name come from different folders, and are told apart by a number. */
    void add(String name, byte[] bytes) {
        String free = name;
        for (int copy = 2; files.putIfAbsent(free, bytes) != null && !Arrays.equals(files.get(free), bytes); copy++) {
            free = numbered(name, copy);
        }
    }

    private static String numbered(String name, int copy) {
        return name.replaceFirst("(\\.[^.]*)?$", " (" + copy + ")$1");
    }

    void remove(String name) {
        files.remove(name);
    }

    List<String> names() {
        return List.copyOf(files.keySet());
    }

    byte[] bytes(String name) {
        return Objects.requireNonNull(files.get(name));
    }

    /** The upload that a path means. The users of cut lists mostly come from Windows, which ignores case. */
    String nameOf(String path) throws NoSuchFileException {
        return files.containsKey(path)
                ? path
                : files.keySet().stream()
                        .filter(baseName(path)::equalsIgnoreCase)
                        .findFirst()
                        .orElseThrow(() -> new NoSuchFileException(path));
    }

    /** The drawings that this file seems to name, if it is a cut list. */
    List<String> drawingsOf(String list) {
        List<String> drawings = files.keySet().stream()
                .filter(name -> isPartsFile(name) && !isCutList(name))
                .toList();
        if (drawings.isEmpty() || !isCutList(list) || !files.containsKey(list)) {
            return List.of();
        }
        String words = CutList.words(bytes(list));
        return drawings.stream()
                .filter(name -> words.contains(name.toLowerCase(Locale.ROOT)))
                .toList();
    }

    /**
     * One order with the drawings that it names, or cut lists and drawings; one that a list names is not added again.
     *
     * @param sizeUnits of the lists' sizes, if they are not the order's
     */
    OrderFiles.Bundle bundle(
            Units units, @Nullable Units sizeUnits, EntryBuilder partDefaults, Map<String, String> columns) {
        Optional<String> order = orderFile();
        if (order.isPresent()) {
            return order(order.get());
        }
        refuseAmbiguousDrawings();
        List<String> listsFirst = files.keySet().stream()
                .sorted(Comparator.comparing(name -> !isCutList(name)))
                .toList();
        OrderBuilder fields = new OrderBuilder().set(OrderBuilder.UNITS, units.symbol());
        return new OrderFiles(this).parts(listsFirst, fields, sizeUnits, partDefaults, columns);
    }

    /** It refuses every other file that is neither a drawing nor a cut list. */
    private Optional<String> orderFile() {
        Optional<String> order = files.keySet().stream()
                .filter(name -> extension(name).equals("json"))
                .findFirst();
        Findings findings = new Findings();
        files.keySet().stream()
                .filter(name -> !isPartsFile(name) && !order.equals(Optional.of(name)))
                .forEach(name ->
                        findings.add(name, "Give DXF, SVG, CSV and xlsx files, or one JSON order with its drawings."));
        findings.refuseIfAny(null);
        return order;
    }

    /** A list could mean either of two drawings that came under one name. */
    private void refuseAmbiguousDrawings() {
        if (files.keySet().stream().noneMatch(name -> files.containsKey(numbered(name, 2)))) {
            return;
        }
        Findings findings = new Findings();
        for (String list : files.keySet()) {
            List<String> named = drawingsOf(list);
            named.stream()
                    .filter(name -> files.containsKey(numbered(name, 2)) && !named.contains(numbered(name, 2)))
                    .forEach(name -> findings.add(
                            list,
                            "It names " + name + ", and there are two such files. Add it with only one of them."));
        }
        findings.refuseIfAny(null);
    }

    private OrderFiles.Bundle order(String name) {
        refuseUnlessOrder(name);
        OrderFiles maker = new OrderFiles(this);
        OrderFiles.Bundle order = maker.order(bytes(name));
        Set<String> opened = maker.opened();
        Stream<String> unused = files.keySet().stream()
                .filter(file -> !file.equals(name) && !opened.contains(file))
                .map(file -> file + " was left out, as the order " + name + " does not name it. Add it by itself.");
        return new OrderFiles.Bundle(
                order.json(), Stream.concat(order.warnings().stream(), unused).toList());
    }

    private void refuseUnlessOrder(String name) {
        Findings findings = new Findings();
        try {
            Findings syntax = new Findings();
            boolean isOrder = OrderReader.parse(bytes(name), syntax).has("parts");
            syntax.refuseIfAny(null);
            if (!isOrder) {
                findings.add(name, "This JSON is no order, as it has no \"parts\".");
            }
        } catch (InvalidOrderException broken) {
            findings.add(name, broken.errors().get(0).message());
        }
        findings.refuseIfAny(null);
    }
}
