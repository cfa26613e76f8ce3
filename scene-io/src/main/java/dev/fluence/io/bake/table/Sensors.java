package dev.fluence.io.bake.table;

import java.util.List;

/** Small planes to measure the light on, with x, y, z for each point and each normal. */
public record Sensors(List<String> names, float[] points, float[] normals) {}
