/** Horn's pure co-evolutionary shape nesting. He notes US patent 7,181,702 on its fitness sharing. */
@NullMarked
package io.nestline.methods.coevolution;

import org.jspecify.annotations.NullMarked;
