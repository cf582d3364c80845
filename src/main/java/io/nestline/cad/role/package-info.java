/** Decides by how lines are drawn which are cut, marked or left out. {@link RoleRules} lists the rules. */
@NullMarked
package io.nestline.cad.role;

import org.jspecify.annotations.NullMarked;
