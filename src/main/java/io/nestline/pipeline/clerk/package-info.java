/**
 * Does the order book's work that needs geometry, beside the dispatcher so that no command waits for it: it keeps orders
 * that wait, composes their results, drafts edited layouts, and adopts what earlier formats nested. Each task is done
 * exactly once, in one transaction with its offset.
 */
@NullMarked
package io.nestline.pipeline.clerk;

import org.jspecify.annotations.NullMarked;
