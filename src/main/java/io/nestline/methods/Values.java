package io.nestline.methods;

import java.util.Map;

/** The values that an order gives a method's parameters. Those that it leaves out have their defaults. */
public final class Values {
    private final Map<String, Object> given;

    Values(Map<String, ?> given) {
        this.given = Map.copyOf(given);
    }

    public int of(Parameter.Whole parameter) {
        return ((Number) given.getOrDefault(parameter.name(), parameter.byDefault())).intValue();
    }

    public double of(Parameter.Real parameter) {
        return ((Number) given.getOrDefault(parameter.name(), parameter.byDefault())).doubleValue();
    }

    public <E extends Enum<E>> E of(Parameter.Choice parameter, Class<E> type) {
        String word = (String) given.getOrDefault(parameter.name(), parameter.byDefault());
        return type.getEnumConstants()[parameter.words().indexOf(word)];
    }
}
