/**
 * The order book: the lines of every order, the layouts that they lie on, and when their open copies are to be nested. It
 * is plain Java, and part of the dispatcher, which gives it one event at a time.
 *
 * <p>A line's counts are sums over its layouts, and its open copies are what those leave. So a copy opens again merely
 * because a layout is withdrawn or a part is scrapped, and nothing is counted twice. Only orders that are still to be
 * nested are held in memory, and no geometry at all.
 */
@NullMarked
package io.nestline.pipeline.book;

import org.jspecify.annotations.NullMarked;
