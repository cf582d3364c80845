/** What all methods share: the copies to place, partial layouts, collision tests and the end of the search. */
@NullMarked
package io.nestline.methods.placing;

import org.jspecify.annotations.NullMarked;
