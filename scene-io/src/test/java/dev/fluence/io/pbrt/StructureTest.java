package dev.fluence.io.pbrt;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fluence.io.LoadedScene;
import dev.fluence.scene.Color;
import dev.fluence.scene.PixelFilter;
import dev.fluence.scene.Scene;
import dev.fluence.scene.Sphere;
import dev.fluence.scene.Surface;
import java.io.IOException;
import java.util.List;
import org.joml.Vector3f;
import org.junit.jupiter.api.Test;

class StructureTest extends PbrtFixture {
    @Test
    void transformsApplyLastFirst() throws IOException {
        String moved = "ConcatTransform [1 0 0 0 0 1 0 0 0 0 1 0 0 0 5 1] Translate 1 0 0 Rotate 90 0 0 3 Scale 2 2 2 ";
        assertNear(triple(mesh(v4(moved + TRIANGLE)).positions(), 1), 1, 2, 5, 1e-6);
    }

    @Test
    void namedCoordinateSystemsComeBack() throws IOException {
        List<Surface> surfaces = load("""
                LookAt 1 2 3 0 0 0 0 1 0 Camera 'perspective' WorldBegin
                Translate 7 0 0 CoordinateSystem 'far' CoordSysTransform 'camera' Shape 'sphere'
                CoordSysTransform 'far' Shape 'sphere' Identity Shape 'sphere'
                """).scene().surfaces();
        assertNear(((Sphere) surfaces.get(0).shape()).center(), 1, 2, 3, 1e-6);
        assertNear(((Sphere) surfaces.get(1).shape()).center(), 7, 0, 0, 0);
        assertNear(((Sphere) surfaces.get(2).shape()).center(), 0, 0, 0, 0);
    }

    @Test
    void motionKeepsTheStart() throws IOException {
        LoadedScene loaded =
                v4("ActiveTransform EndTime Translate 9 0 0 ActiveTransform All Translate 0 1 0 " + TRIANGLE);
        assertNear(triple(mesh(loaded).positions(), 0), 0, 1, 0, 0);
        assertThat(warnings(loaded)).singleElement().asString().contains("motion");
    }

    @Test
    void aTransformBlockKeepsTheMaterialOnlyInV3() throws IOException {
        String block = "TransformBegin Translate 1 0 0 Material 'matte' 'rgb Kd' [1 1 1] TransformEnd " + TRIANGLE;
        assertThat(reflectances(v3(block))).containsExactly(1f);
        assertThat(reflectances(v4(block))).containsExactly(0.5f);
        assertNear(triple(mesh(v3(block)).positions(), 0), 0, 0, 0, 0);
    }

    @Test
    void aBlockMayRedefineANameUntilItsEnd() throws IOException {
        String use = "Material 'matte' 'texture Kd' 't' Shape 'sphere' ";
        assertThat(reflectances(v3("Texture 't' 'color' 'constant' 'rgb value' [.1 .1 .1] " + use
                        + "AttributeBegin Texture 't' 'color' 'constant' 'rgb value' [.2 .2 .2] " + use
                        + "AttributeEnd " + use)))
                .containsExactly(0.1f, 0.2f, 0.1f);
    }

    @Test
    void namesMayBeUsedBeforeTheirDefinitions() throws IOException {
        assertThat(reflectances(v4("""
                NamedMaterial 'm' Shape 'sphere'
                MakeNamedMaterial 'm' 'string type' 'diffuse' 'texture reflectance' 't'
                Texture 't' 'spectrum' 'constant' 'rgb value' [.3 .3 .3]
                """))).containsExactly(0.3f);
    }

    @Test
    void attributesGiveDefaults() throws IOException {
        LoadedScene loaded =
                v4("Attribute 'shape' 'float radius' 3 Shape 'sphere' Shape 'sphere' 'float radius' 2 " + TRIANGLE);
        assertThat(loaded.scene().surfaces().subList(0, 2))
                .extracting(surface -> ((Sphere) surface.shape()).radius())
                .containsExactly(3f, 2f);
        assertThat(loaded.warnings()).isEmpty();
    }

    @Test
    void anIncludeChangesTheStateAndAnImportDoesNot() throws IOException {
        write("parts/move.pbrt", "Translate 1 0 0");
        write("parts/outer.pbrt", "Include 'parts/move.pbrt' Include 'move.pbrt' Import 'parts/move.pbrt'");
        assertNear(triple(mesh(v4("Include 'parts/outer.pbrt' " + TRIANGLE)).positions(), 0), 2, 0, 0, 0);
    }

    @Test
    void instancesShareGeometryAndCopyEmitters() throws IOException {
        Scene scene = v4("ObjectBegin 'lamp' " + TRIANGLE + "AreaLightSource 'diffuse' Translate 0 1 0 Shape 'sphere' "
                        + "ObjectEnd ObjectInstance 'lamp' Translate 4 0 0 Scale 2 2 2 ObjectInstance 'lamp'")
                .scene();
        assertThat(scene.instances()).hasSize(2);
        assertThat(scene.instances().get(1).prototype())
                .isSameAs(scene.instances().get(0).prototype());
        assertNear(scene.instances().get(1).toWorld().transformPosition(new Vector3f(1, 0, 0)), 6, 0, 0, 0);
        assertThat(scene.surfaces()).hasSize(2);
        Sphere second = (Sphere) scene.surfaces().get(1).shape();
        assertNear(second.center(), 4, 2, 0, 0);
        assertThat(second.radius()).isEqualTo(2);
    }

    @Test
    void theVersionShowsInTheDefaultFilter() throws IOException {
        String start = "Camera 'perspective' WorldBegin ";
        assertThat(load(start + TRIANGLE).view().filter()).isInstanceOf(PixelFilter.Gaussian.class);
        assertThat(load(start + TRIANGLE + "WorldEnd").view().filter()).isInstanceOf(PixelFilter.Box.class);
        assertThat(load(start + "Material 'matte' " + TRIANGLE).view().filter()).isInstanceOf(PixelFilter.Box.class);
        assertThat(load(start + "Material 'diffuse' " + TRIANGLE + "WorldEnd")
                        .view()
                        .filter())
                .isInstanceOf(PixelFilter.Gaussian.class);
    }

    @Test
    void glassTakesTheAbsorptionOfItsMedium() throws IOException {
        LoadedScene loaded = v4("""
                MakeNamedMedium 'tea' 'string type' 'homogeneous' 'rgb sigma_a' [1 2 3] 'float scale' 2
                MediumInterface 'tea' '' Material 'dielectric' Shape 'sphere' Material 'interface' Shape 'sphere'
                """);
        assertThat(loaded.scene().surfaces()).hasSize(1);
        assertThat(material(loaded).absorption()).isEqualTo(new Color(2, 4, 6));
        assertThat(warnings(loaded)).singleElement().asString().contains("media");
    }

    private static List<Float> reflectances(LoadedScene loaded) {
        return loaded.scene().surfaces().stream()
                .map(surface ->
                        constant(surface.material().terms().get(0).weight()).r())
                .toList();
    }
}
