package dev.fluence.course.stage;

import dev.fluence.course.api.Material;
import dev.fluence.course.api.Rgb;
import dev.fluence.course.api.Vec;
import java.util.Arrays;

/** Adds up the flux that lands on a {@link Room}'s walls, in a grid on each. */
public final class Tally {
    private static final int CELLS = 40;
    private static final double CELL_AREA = 4.0 / (CELLS * CELLS);

    private final Rgb[][][] flux = new Rgb[6][CELLS][CELLS];

    public Tally() {
        Arrays.stream(flux).flatMap(Arrays::stream).forEach(row -> Arrays.fill(row, Rgb.BLACK));
    }

    public void add(Vec position, Rgb arriving) {
        Place place = Place.of(position);
        Rgb[] row = flux[place.wall()][clamp(place.u())];
        row[clamp(place.v())] = row[clamp(place.v())].plus(arriving);
    }

    /** Returns the radiance of a matte wall, blended between the four nearest cells. */
    public Rgb radiance(Vec position, Material.Matte matte) {
        Place place = Place.of(position);
        Rgb sum = Rgb.BLACK;
        for (int corner = 0; corner < 4; corner++) {
            double u = Math.floor(place.u() - 0.5) + (corner & 1) + 0.5;
            double v = Math.floor(place.v() - 0.5) + (corner >> 1) + 0.5;
            double weight = (1 - Math.abs(u - place.u())) * (1 - Math.abs(v - place.v()));
            sum = sum.plus(flux[place.wall()][clamp(u)][clamp(v)].times(weight));
        }
        return sum.times(matte.albedo()).times(1 / (Math.PI * CELL_AREA));
    }

    private static int clamp(double cell) {
        return Math.max(0, Math.min(CELLS - 1, (int) cell));
    }

    /** A point of a wall, measured in cells. */
    private record Place(int wall, double u, double v) {
        static Place of(Vec point) {
            int axis = Math.abs(point.x()) > Math.abs(point.y()) ? 0 : 1;
            axis = Math.abs(point.z()) > Math.abs(point.get(axis)) ? 2 : axis;
            return new Place(
                    2 * axis + (point.get(axis) > 0 ? 1 : 0),
                    (point.get((axis + 1) % 3) + 1) * CELLS / 2,
                    (point.get((axis + 2) % 3) + 1) * CELLS / 2);
        }
    }
}
