/** What a reader draws into: lines in millimetres, with the roles that their layers give, and what to tell the user. */
@NullMarked
package io.nestline.cad.sketch;

import org.jspecify.annotations.NullMarked;
