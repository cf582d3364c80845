package io.nestline.pipeline;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Orders for the pipeline's tests. */
public final class Orders {
    private Orders() {}

    /** It outlasts any test, which has to finish or cancel it. */
    public static String endless(String id) {
        return lasting(id, 3600);
    }

    /** Two sheets' worth, so that it has more than one layout. */
    public static String quick(String id) {
        return """
                {"orderId": "%s", "material": "S235", "machine": "laser-1", "spacing": 2,
                 "parts": [{"id": "plate", "shape": {"type": "rectangle", "width": 90, "height": 80}},
                           {"id": "disc", "shape": {"type": "circle", "radius": 40}}],
                 "stock": [{"id": "sheet", "shape": {"type": "rectangle", "width": 100, "height": 100}}],
                 "search": {"maxEvaluations": 2000, "timeLimitSeconds": 30}}
                """.formatted(id);
    }

    /** Its search finds no reason to end early, which leaves time to interrupt it. */
    public static String lasting(String id, double seconds) {
        return """
                {"orderId": "%s", "spacing": 1,
                 "parts": [{"id": "hook", "quantity": 15, "shape": {"type": "polygon",
                            "outer": [[0, 0], [47, 3], [41, 19], [17, 13], [11, 37], [-3, 29]]}}],
                 "stock": [{"id": "coil", "shape": {"type": "roll", "width": 130}}],
                 "search": {"timeLimitSeconds": %s}}
                """.formatted(id, seconds);
    }

    /** Two tiles, of which nine fill a sheet. */
    public static String pooled(String id, double maxWaitSeconds) {
        return """
            {"orderId": "%s", "material": "oak", "batch": {"maxWaitSeconds": %s},
             "parts": [{"id": "tile", "quantity": 2, "shape": {"type": "rectangle", "width": 30, "height": 30}}],
             "stock": [{"id": "board", "shape": {"type": "rectangle", "width": 100, "height": 100}}],
             "search": {"maxEvaluations": 2000, "timeLimitSeconds": 30}}
            """.formatted(id, maxWaitSeconds);
    }

    /** Two leaves from the inventory. They take a board of 100 by 100 and leave room for one more, which may be a remnant. */
    static String fromStock(String id) {
        return """
            {"orderId": "%s", "material": "walnut", "inventory": true, "leastRemnant": {"length": 30, "width": 30},
             "parts": [{"id": "leaf", "quantity": 2, "shape": {"type": "polygon", "outer": [[0, 0], [95, 0], [90, 32], [7, 30]]}}],
             "search": {"timeLimitSeconds": 0.5}}
            """.formatted(id);
    }

    public static String misspelt(String id) {
        return quick(id).replace("spacing", "spaceing");
    }

    public static String padded(String order, int bytes) {
        return "{\"metadata\": \"" + "x".repeat(bytes) + "\"," + order.substring(1);
    }

    /** With further fields, which are JSON with apostrophes for quotation marks. */
    public static String with(String order, String fields) {
        return "{" + fields.replace('\'', '"') + "," + order.substring(1);
    }

    /** A few kilobytes that take seconds to read: each plate has an array of 5,000 ellipses. */
    public static String perforated(String id, int plates) {
        String dxf = String.join(
                "\\n",
                ("0 SECTION 2 HEADER 9 $INSUNITS 70 4 0 ENDSEC 0 SECTION 2 BLOCKS 0 BLOCK 2 H 10 0 20 0 "
                                + "0 ELLIPSE 8 0 10 0 20 0 11 4 21 0 40 0.5 41 0 42 6.283185307179586 0 ENDBLK 0 ENDSEC 0 SECTION 2 ENTITIES "
                                + "0 LWPOLYLINE 8 0 90 4 70 1 10 0 20 0 10 1020 20 0 10 1020 20 520 10 0 20 520 "
                                + "0 INSERT 8 0 2 H 10 15 20 15 70 100 71 50 44 10 45 10 0 ENDSEC 0 EOF")
                        .split(" "));
        String parts = IntStream.range(0, plates)
                .mapToObj(plate -> "{\"id\": \"plate %d\", \"shape\": {\"type\": \"dxf\", \"content\": \"%s\"}}"
                        .formatted(plate, dxf))
                .collect(Collectors.joining(", "));
        return """
 {"orderId": "%s", "spacing": 5, "outputs": [], "parts": [%s], "search": {"timeLimitSeconds": 1},
  "stock": [{"id": "sheet", "shape": {"type": "rectangle", "width": 3000, "height": 1500}}]}
 """.formatted(id, parts);
    }

    /** Two to four kinds of plates, discs and angles from a catalogue of 60, for a sheet of 2000 by 1000. */
    static String smallParts(int seed) {
        var random = new SplittableRandom(seed);
        List<String> parts = new ArrayList<>();
        for (int kind = random.nextInt(2, 5); kind > 0; kind--) {
            int x = 100 * random.nextInt(2, 7);
            int y = 75 * random.nextInt(2, 6);
            String shape = switch (random.nextInt(3)) {
                case 0 -> "{\"type\": \"rectangle\", \"width\": %d, \"height\": %d}".formatted(x, y);
                case 1 -> "{\"type\": \"circle\", \"radius\": %d}".formatted((x + y) / 5);
                default ->
                    "{\"type\": \"polygon\", \"outer\": [[0, 0], [%d, 0], [%1$d, 80], [90, 80], [90, %d], [0, %2$d]]}"
                            .formatted(x, y);
            };
            parts.add("{\"id\": \"part %d\", \"quantity\": %d, \"shape\": %s}"
                    .formatted(kind, random.nextInt(1, 7), shape));
        }
        return String.join(", ", parts);
    }
}
