/**
 * What the engine knows of a part. A type is a geometry with its spacing, whatever its name, position or first vertex,
 * so that all that is computed for it serves every equal part, in this order and later ones.
 */
@NullMarked
package io.nestline.engine.type;

import org.jspecify.annotations.NullMarked;
