/** Raidl's evolution strategy over positions, his skilful decoding, and the variants that he compares them with. */
@NullMarked
package io.nestline.methods.floating;

import org.jspecify.annotations.NullMarked;
