package dev.fluence.course.api;

/** An amount of light, or a share of it, in linear red, green and blue. */
public record Rgb(double r, double g, double b) {
    public static final Rgb BLACK = new Rgb(0, 0, 0);

    public Rgb plus(Rgb other) {
        return new Rgb(r + other.r, g + other.g, b + other.b);
    }

    public Rgb times(double factor) {
        return new Rgb(r * factor, g * factor, b * factor);
    }

    public Rgb times(Rgb other) {
        return new Rgb(r * other.r, g * other.g, b * other.b);
    }

    public double mean() {
        return (r + g + b) / 3;
    }

    public double max() {
        return Math.max(r, Math.max(g, b));
    }
}
