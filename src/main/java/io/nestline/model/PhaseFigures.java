package io.nestline.model;

/**
 * What one phase of a search did.
 *
 * @param improvements how often it found a nesting that was better than all before it
 */
public record PhaseFigures(String name, double seconds, int improvements) {}
