package io.nestline.pipeline;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.Locale;
import java.util.Set;

/** A service that a process may run. */
public enum Role {
    INTAKE,
    /** Both lanes. */
    WORKER,
    SHORT_WORKER,
    LONG_WORKER,
    WEB;

    public static boolean work(Set<Role> roles, Lane lane) {
        return roles.contains(WORKER) || roles.contains(lane == Lane.SHORT ? SHORT_WORKER : LONG_WORKER);
    }

    /** From a list with commas. An unknown name is an {@link IllegalArgumentException} that says what would do. */
    public static Set<Role> parse(String list) {
        Set<Role> roles = EnumSet.noneOf(Role.class);
        for (String name : list.split(",", -1)) {
            roles.add(Arrays.stream(values())
                    .filter(role -> role.toString().equals(name.strip()))
                    .findAny()
                    .orElseThrow(() -> new IllegalArgumentException(
                            "There is no role '" + name + "'. The roles are " + Arrays.toString(values()) + ".")));
        }
        return roles;
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
