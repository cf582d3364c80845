/**
 * Turns a layout into a machine's program, in millimetres whatever the order's units. The tool runs half a kerf outside
 * each part with the part on its right, comes in from the waste, and cuts nothing loose that is still to be worked on.
 */
@NullMarked
package io.nestline.toolpath;

import org.jspecify.annotations.NullMarked;
