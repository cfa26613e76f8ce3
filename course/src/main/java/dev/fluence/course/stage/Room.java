package dev.fluence.course.stage;

import dev.fluence.course.api.Hit;
import dev.fluence.course.api.Material;
import dev.fluence.course.api.Rgb;
import dev.fluence.course.api.Scene;
import dev.fluence.course.api.Vec;
import java.util.List;
import java.util.Optional;

/** A box from -1 to 1 on each axis, with matte walls, no front wall, and balls in it. */
public record Room(List<Ball> balls) implements Scene {
    private static final double NEAREST = 1e-7;
    private static final Vec EYE = new Vec(0, 0, 3.6);
    private static final Material WHITE = new Material.Matte(new Rgb(0.75, 0.75, 0.75));
    private static final List<Wall> WALLS = List.of(
            new Wall(new Vec(1, 0, 0), new Material.Matte(new Rgb(0.75, 0.2, 0.15))),
            new Wall(new Vec(-1, 0, 0), new Material.Matte(new Rgb(0.15, 0.4, 0.75))),
            new Wall(new Vec(0, 1, 0), WHITE),
            new Wall(new Vec(0, -1, 0), WHITE),
            new Wall(new Vec(0, 0, 1), WHITE));

    /** A sphere. */
    public record Ball(Vec centre, double radius, Material material) implements Scene {
        @Override
        public Optional<Hit> cast(Vec origin, Vec direction) {
            Vec toCentre = centre.minus(origin);
            double middle = toCentre.dot(direction);
            double half = Math.sqrt(radius * radius - toCentre.dot(toCentre) + middle * middle);
            double distance = middle - half > NEAREST ? middle - half : middle + half;
            if (!(distance > NEAREST)) {
                return Optional.empty();
            }
            Vec normal = direction.times(distance).minus(toCentre).unit();
            return Optional.of(new Hit(centre.plus(normal.times(radius)), normal, material));
        }
    }

    private record Wall(Vec normal, Material material) {}

    /** Gives the radiance that comes back along a ray. */
    public interface View {
        Rgb along(Vec origin, Vec direction);
    }

    /** Looks in through the open side. */
    public static Picture photograph(View view) {
        return Picture.of((x, y) ->
                view.along(EYE, new Vec(2 * x - 1, 2 * y - 1, 1).minus(EYE).unit()));
    }

    @Override
    public Optional<Hit> cast(Vec origin, Vec direction) {
        Optional<Hit> nearest = hitWall(origin, direction);
        for (Ball ball : balls) {
            Optional<Hit> hit = ball.cast(origin, direction);
            if (distanceSquared(hit, origin) < distanceSquared(nearest, origin)) {
                nearest = hit;
            }
        }
        return nearest;
    }

    private static Optional<Hit> hitWall(Vec origin, Vec direction) {
        for (Wall wall : WALLS) {
            double approach = -direction.dot(wall.normal());
            if (approach > 0) {
                double distance = (origin.dot(wall.normal()) + 1) / approach;
                Vec at = origin.plus(direction.times(distance));
                double extent = Math.max(Math.abs(at.x()), Math.max(Math.abs(at.y()), Math.abs(at.z())));
                if (distance > NEAREST && extent < 1 + NEAREST) {
                    return Optional.of(new Hit(at, wall.normal(), wall.material()));
                }
            }
        }
        return Optional.empty();
    }

    private static double distanceSquared(Optional<Hit> hit, Vec origin) {
        return hit.isEmpty() ? Double.POSITIVE_INFINITY : hit.get().position().distanceSquared(origin);
    }
}
