package dev.fluence.io.pbrt;

import dev.fluence.io.pbrt.shape.Triangles;
import dev.fluence.io.pbrt.syntax.Parameter;
import dev.fluence.scene.Emission;
import dev.fluence.scene.Image;
import dev.fluence.scene.Mapping;
import dev.fluence.scene.Material;
import dev.fluence.scene.Mesh;
import dev.fluence.scene.Shape;
import dev.fluence.scene.Surface;
import dev.fluence.scene.Texture;
import dev.fluence.scene.Texture.Wrap;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;

/**
 * An AreaLightSource.
 *
 * @param radianceTimesArea if above 0, the light was given by its power, and is scaled by this over a shape's area
 */
record AreaLight(Texture radiance, boolean twoSided, double radianceTimesArea) {
    private static final int AREA_DETAIL = 128;

    static AreaLight read(Arguments arguments, Context context) {
        String type = arguments.entity.name();
        if (!type.equals("diffuse") && !type.equals("area")) {
            throw arguments.unknown("kind of area light", type);
        }
        arguments.ignore("samples", "nsamples");
        Texture radiance = Texture.of(Lights.strength(arguments, "L", context.colors()));
        boolean twoSided = arguments.flag("twosided", false);
        double radianceTimesArea = arguments.number("power", 0) / (Math.PI * (twoSided ? 2 : 1));
        Parameter file = arguments.find("filename");
        Image image = file == null ? null : context.assets().image(ImageRequest.light(file, arguments.version));
        if (image != null) {
            radiance = radiance.times(new Texture.Bitmap(image, Mapping.UV, Wrap.CLAMP, Wrap.CLAMP, true));
            float luminance = TextureMath.mean(image).luminance();
            radianceTimesArea = luminance > 0 ? radianceTimesArea / luminance : 0;
        }
        arguments.reportUnused();
        return new AreaLight(radiance, twoSided, radianceTimesArea);
    }

    /**
     * Returns the glowing surfaces. As in pbrt, a power is given to each triangle or patch, and not to the mesh; and a
     * quadric's area is measured before it is transformed.
     */
    List<Surface> cover(Geometry geometry, Shape placed, Material material) {
        if (radianceTimesArea <= 0) {
            return List.of(new Surface(placed, material, new Emission(radiance, twoSided)));
        }
        if (geometry instanceof Geometry.Pieces pieces) {
            return coverPieces((Mesh) placed, pieces.trianglesPerPiece(), material);
        }
        if (geometry instanceof Geometry.Ball ball) {
            return List.of(spread(placed, material, 4 * Math.PI * ball.radius() * ball.radius()));
        }
        Geometry.Swept swept = (Geometry.Swept) geometry;
        Mesh mesh = swept.quadric().mesh(swept.degrees(), AREA_DETAIL);
        return List.of(spread(placed, material, Triangles.area(mesh, 0, mesh.triangleCount())));
    }

    private List<Surface> coverPieces(Mesh mesh, int each, Material material) {
        double[] areas = IntStream.range(0, mesh.triangleCount() / each)
                .mapToDouble(piece -> Triangles.area(mesh, piece * each, each))
                .toArray();
        DoubleSummaryStatistics range = Arrays.stream(areas).summaryStatistics();
        if (range.getMax() <= 1.001 * range.getMin()) {
            return List.of(spread(mesh, material, range.getAverage()));
        }
        return IntStream.range(0, areas.length)
                .mapToObj(piece -> spread(Triangles.slice(mesh, piece * each, each), material, areas[piece]))
                .toList();
    }

    private Surface spread(Shape shape, Material material, double area) {
        Texture scaled = TextureMath.scaled(radiance, area > 0 ? radianceTimesArea / area : 0);
        return new Surface(shape, material, new Emission(scaled, twoSided));
    }
}
