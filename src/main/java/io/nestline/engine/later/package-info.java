/**
 * Fills given sheets from a choice of optional parts, on their outlines. What is due stays on its sheet, and may move
 * there. Large and awkward parts go first, since small ones find a gap in any later sheet.
 */
@NullMarked
package io.nestline.engine.later;

import org.jspecify.annotations.NullMarked;
