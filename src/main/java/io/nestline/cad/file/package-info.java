/** The way in: from the bytes of a file, through a reader and the rules for roles, to its parts. */
@NullMarked
package io.nestline.cad.file;

import org.jspecify.annotations.NullMarked;
