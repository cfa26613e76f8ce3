package dev.fluence.course.api;

/** A source of light. Tell the kinds apart with {@code instanceof}. */
public sealed interface Light {
    /** A point that shines equally in all directions, with an intensity in watts per steradian. */
    record Bulb(Vec position, Rgb intensity) implements Light {}

    /** A bulb that shines only where the cosine to its unit axis is at least {@code cosCutoff}. */
    record Spot(Vec position, Vec axis, double cosCutoff, Rgb intensity) implements Light {}

    /** A parallelogram that shines on its normal's side, with a radiance in watts per steradian and square metre. */
    record Panel(Vec corner, Vec edge1, Vec edge2, Rgb radiance) implements Light {
        public Vec normal() {
            return edge1.cross(edge2).unit();
        }

        public double area() {
            return edge1.cross(edge2).length();
        }
    }
}
