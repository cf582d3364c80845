/** Joins lines into outlines, mends their small faults, and sorts them into parts and holes. It changes no role. */
@NullMarked
package io.nestline.cad.mending;

import org.jspecify.annotations.NullMarked;
