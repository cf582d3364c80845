package io.nestline.pipeline;

import java.util.List;

/** The names of the pipeline's topics, and how large their messages may be. */
public record Topics(String prefix) {
    /** Room for an order of 16 MiB with its key and headers. */
    static final int MAXIMUM_ORDER_BYTES = 17 << 20;

    /** For all other topics: a layout repeats the order's geometry and adds a drawing of it. */
    static final int MAXIMUM_MESSAGE_BYTES = 48 << 20;

    public Topics {
        if (!prefix.matches("[A-Za-z0-9._-]{1,200}")) {
            throw new IllegalArgumentException(
                    "'%s' cannot begin a topic's name. Use up to 200 of A-Z, a-z, 0-9, '.', '_' and '-'."
                            .formatted(prefix));
        }
    }

    public String orders() {
        return prefix + ".orders";
    }

    public String layouts() {
        return prefix + ".layouts";
    }

    public String results() {
        return prefix + ".results";
    }

    public String metrics() {
        return prefix + ".metrics";
    }

    public String progress() {
        return prefix + ".progress";
    }

    public String deadLetters() {
        return prefix + ".orders.dlq";
    }

    List<String> all() {
        return List.of(orders(), layouts(), results(), metrics(), progress(), deadLetters());
    }

    int maximumBytes(String topic) {
        return topic.equals(orders()) ? MAXIMUM_ORDER_BYTES : MAXIMUM_MESSAGE_BYTES;
    }
}
