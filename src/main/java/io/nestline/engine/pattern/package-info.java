/**
 * Plans a whole order by patterns. A pattern is one valid sheet. A linear programme says how often to cut each, and
 * what each part is worth (Gilmore and Gomory, 1961); searches for one sheet then make new patterns at those prices.
 * Nothing here knows how a sheet is filled.
 */
@NullMarked
package io.nestline.engine.pattern;

import org.jspecify.annotations.NullMarked;
