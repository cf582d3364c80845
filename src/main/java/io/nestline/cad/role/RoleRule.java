package io.nestline.cad.role;

/** One kind of line that is not to be cut as its layer says. A rule leaves a role alone that the user gave. */
interface RoleRule {
    /** Finds such lines in the group, gives them their role, and says so in a warning. */
    void apply(GroupReading group);
}
