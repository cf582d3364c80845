package io.nestline.pipeline.stored;

import io.nestline.job.lines.LayoutAccount;
import io.nestline.pipeline.kafka.Archive;

/** A layout, and where its message lies. */
public record PublishedLayout(LayoutAccount account, Archive.Place place) {}
