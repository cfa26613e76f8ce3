/**
 * Global illumination for another program: hand over a {@link dev.fluence.scene.Scene}, and ask how much light arrives
 * where.
 *
 * <pre>{@code
 * try (Solver solver = new Solver(); Solution solution = solver.solve(scene)) {
 *     Vector3f irradiance = solution.meter().irradiance(point, normal, new Vector3f());
 * }
 * }</pre>
 *
 * <p>Colours are linear Rec.709 RGB, and a vector that holds one has red in x, green in y and blue in z. Units are those
 * of the scene. With lengths in metres, intensities in candela and radiances in cd/m², the luminance of an irradiance is
 * in lux and that of a flux in lumens. With W/sr and W/(m² sr), they are W/m² and watts.
 */
package dev.fluence.gi;
