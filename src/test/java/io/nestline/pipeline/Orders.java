package io.nestline.pipeline;

/** Orders for the pipeline's tests. */
public final class Orders {
    private Orders() {}

    /** Two sheets' worth, so that it has more than one layout. */
    public static String quick(String id) {
        return """
                {"orderId": "%s", "material": "S235", "machine": "laser-1", "spacing": 2,
                 "parts": [{"id": "plate", "shape": {"type": "rectangle", "width": 90, "height": 80}},
                           {"id": "disc", "shape": {"type": "circle", "radius": 40}}],
                 "stock": [{"id": "sheet", "shape": {"type": "rectangle", "width": 100, "height": 100}}],
                 "search": {"maxEvaluations": 2000}}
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
             "search": {"maxEvaluations": 2000}}
            """.formatted(id, maxWaitSeconds);
    }

    public static String misspelt(String id) {
        return quick(id).replace("spacing", "spaceing");
    }

    static String padded(String order, int bytes) {
        return "{\"metadata\": \"" + "x".repeat(bytes) + "\"," + order.substring(1);
    }
}
