/** The commands that work on files and need no pipeline, with their options. */
@NullMarked
package io.nestline.cli.local;

import org.jspecify.annotations.NullMarked;
