/** What all commands share: input files, printed summaries, exit codes and Ctrl-C. */
@NullMarked
package io.nestline.cli.terminal;

import org.jspecify.annotations.NullMarked;
