/**
 * The nesting engine, as plain Java. {@link io.nestline.engine.Nester} is the entry point; the packages below this one
 * are its workings and no part of the public interface.
 */
@NullMarked
package io.nestline.engine;

import org.jspecify.annotations.NullMarked;
