/**
 * What a phase is, what the phases of one order share, and the gate that every plan must pass.
 */
@NullMarked
package io.nestline.engine.planning;

import org.jspecify.annotations.NullMarked;
