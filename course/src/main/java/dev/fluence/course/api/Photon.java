package dev.fluence.course.api;

/**
 * A parcel of light.
 *
 * @param direction the way it travels, at length 1
 * @param flux in watts
 */
public record Photon(Vec position, Vec direction, Rgb flux) {}
