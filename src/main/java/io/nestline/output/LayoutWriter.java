package io.nestline.output;

/** Writes the layouts of one order in one format. It is made beside the search, so it may take time to prepare. */
@FunctionalInterface
public interface LayoutWriter {
    /** The first 512 bytes must hold {@link io.nestline.model.Layout#SIGNATURE}, or a later run will not replace the file. */
    String write(FinishedLayout finished);
}
