package dev.fluence.light;

import dev.fluence.math.Floats;
import dev.fluence.math.Rgb;
import dev.fluence.parallel.Workers;
import dev.fluence.sampling.Distribution;
import dev.fluence.sampling.Panoramas;
import dev.fluence.scene.Color;
import dev.fluence.scene.Image;
import dev.fluence.scene.Light;
import dev.fluence.scene.Panorama;
import dev.fluence.scene.Texture.Wrap;
import dev.fluence.shading.Texels;
import java.util.Arrays;
import org.joml.Matrix3f;
import org.joml.Matrix3fc;
import org.joml.Vector3f;

/** Radiance from a panorama, sampled by its brightness on a grid of cells: first a row, then a cell of that row. */
public final class EnvironmentEmitter implements FarEmitter {
    private static final int MAX_CELLS = 1024;

    private final Light.Environment light;
    private final Matrix3fc toPanorama;
    private final Wrap wrapS;
    private final Distribution rows;
    private final Distribution[] cells;

    EnvironmentEmitter(Light.Environment light, Workers workers) {
        this.light = light;
        this.toPanorama = light.toWorld().invert(new Matrix3f());
        this.wrapS = light.panorama() == Panorama.LATITUDE_LONGITUDE ? Wrap.REPEAT : Wrap.CLAMP;
        int across = Math.min(light.image().width(), MAX_CELLS);
        Distribution[] built = new Distribution[Math.min(light.image().height(), MAX_CELLS)];
        workers.forEach(built.length, (worker, row) -> {
            double[] weights = new double[across];
            Arrays.setAll(weights, column -> fluenceOfCell(column, across, row, built.length));
            built[row] = new Distribution(weights);
        });
        cells = built;
        rows = new Distribution(
                Arrays.stream(cells).mapToDouble(Distribution::total).toArray());
    }

    public Light.Environment light() {
        return light;
    }

    public Distribution rows() {
        return rows;
    }

    public Distribution cells(int row) {
        return cells[row];
    }

    @Override
    public boolean isSingular() {
        return false;
    }

    @Override
    public float fluence() {
        return (float) rows.total();
    }

    @Override
    public void sampleDirection(float u, float v, LightRay dest) {
        float t = rows.sample(u);
        float s = cells[rows.binAt(t)].sample(v);
        light.toWorld()
                .transform(Panoramas.direction(light.panorama(), s, t, dest.direction))
                .normalize(-1f);
        evaluate(s, t, dest);
    }

    @Override
    public void evaluate(LightRay ray) {
        Vector3f place = toPanorama.transform(ray.direction, ray.scratch).normalize(-1f);
        Panoramas.place(light.panorama(), place, place);
        evaluate(place.x, place.y, ray);
    }

    private void evaluate(float s, float t, LightRay ray) {
        Rgb texel = Texels.lookUp(light.image(), s, t, wrapS, Wrap.CLAMP, true, ray.radiance)
                .clampNegative();
        texel.set(
                texel.r * light.scale().r(),
                texel.g * light.scale().g(),
                texel.b * light.scale().b());
        float solidAngle = Panoramas.solidAngle(light.panorama(), t);
        ray.originPdf = solidAngle > 0 ? rows.pdf(t) * cells[rows.binAt(t)].pdf(s) / solidAngle : 0;
    }

    // The integral of the interpolated image over the cell, so that light that spills from a texel is sampled too.
    private double fluenceOfCell(int column, int columns, int row, int rowCount) {
        Image image = light.image();
        double left = (double) column * image.width() / columns;
        double right = (column + 1.0) * image.width() / columns;
        double top = (double) row * image.height() / rowCount;
        double bottom = (row + 1.0) * image.height() / rowCount;
        double sum = 0;
        for (int y = (int) Math.floor(top - 0.5); y < bottom + 0.5; y++) {
            double height = tent(bottom - y - 0.5) - tent(top - y - 0.5);
            for (int x = (int) Math.floor(left - 0.5); x < right + 0.5; x++) {
                double width = tent(right - x - 0.5) - tent(left - x - 0.5);
                sum += width
                        * height
                        * brightness(Texels.wrap(x, image.width(), wrapS), Texels.wrap(y, image.height(), Wrap.CLAMP));
            }
        }
        return sum * Panoramas.solidAngle(light.panorama(), (row + 0.5f) / rowCount) / image.width() / image.height();
    }

    private float brightness(int x, int y) {
        Image image = light.image();
        Color scale = light.scale();
        return (Floats.max(image.get(x, y, 0), 0) * scale.r()
                        + Floats.max(image.get(x, y, 1), 0) * scale.g()
                        + Floats.max(image.get(x, y, 2), 0) * scale.b())
                / 3;
    }

    // The integral from 0 to x of a texel's interpolation weight.
    private static double tent(double x) {
        double within = x < -1 ? -1 : x > 1 ? 1 : x;
        return within - 0.5 * within * Math.abs(within);
    }
}
