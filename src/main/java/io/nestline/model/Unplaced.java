package io.nestline.model;

/** Ordered copies that are on no layout, with the reason as a sentence for the planner. */
public record Unplaced(Part part, int quantity, String reason) {}
