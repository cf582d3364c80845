/** A layout's files: made with its order, made again from its message, and saved in a folder. */
@NullMarked
package io.nestline.job.files;

import org.jspecify.annotations.NullMarked;
