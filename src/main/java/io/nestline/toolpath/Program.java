package io.nestline.toolpath;

/**
 * The G-code for one sheet.
 *
 * @param rapidMillimetres travelled between cuts
 * @param seconds at the profile's feeds, with its delays but without acceleration
 */
public record Program(String gcode, double rapidMillimetres, double seconds) {}
