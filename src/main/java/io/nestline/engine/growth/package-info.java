/**
 * Adds copies to sheets that are already planned: those that were left over, and fillers.
 */
@NullMarked
package io.nestline.engine.growth;

import org.jspecify.annotations.NullMarked;
