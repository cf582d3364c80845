/** The commands that run a pipeline or talk to one. */
@NullMarked
package io.nestline.cli.service;

import org.jspecify.annotations.NullMarked;
