package dev.fluence.io.obj;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fluence.io.Fixture;
import dev.fluence.io.LoadedScene;
import dev.fluence.io.mesh.Meshes;
import dev.fluence.scene.Lobe;
import dev.fluence.scene.Mesh;
import dev.fluence.scene.Texture;
import java.io.IOException;
import org.joml.Vector3f;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ObjTest extends Fixture {
    private static final String SQUARE = "v 0 0 0\nv 1 0 0\nv 1 1 0\nv 0 1 0\n";
    private static final String FOLD = "v 0 0 0\nv 0 1 0\nv 1 0 0\nv 0 0 -1\n";

    private LoadedScene obj(String text) throws IOException {
        return load("model.obj", text);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "f 2 3 4",
                "f -3 -2 -1",
                "f 2/0/0 3/0/0 4/0/0",
                "f\t2/  3// 4 # a face",
                "f 2 3 \\\n 4",
                "f 2 3 4\n\u001a"
            })
    void everySpellingOfAFaceGivesTheSameTriangle(String face) throws IOException {
        LoadedScene loaded = obj(SQUARE + face);
        assertNear(corners(mesh(loaded)), 0, 1, 0, 0, 1, 1, 0, 0, 1, 0);
        assertThat(loaded.warnings()).isEmpty();
    }

    @Test
    void negativeIndicesCountBackFromWhereTheyStand() throws IOException {
        Mesh mesh = mesh(obj(SQUARE + "f -4 -3 -2\nv 5 5 5\nf -4 -3 -1\n"));
        assertNear(corners(mesh), 0, 0, 0, 0, 1, 0, 0, 1, 1, 0, 1, 0, 0, 1, 1, 0, 5, 5, 5);
        assertThat(mesh.positions()).as("corners are shared").hasSize(3 * 4);
    }

    @Test
    void aCornerHasItsOwnTextureCoordinateAndNormal() throws IOException {
        Mesh mesh =
                mesh(obj(SQUARE + "vt 0.25 0.5 0\nvt 0.75\nvn 0 0 1\nvn 0 1 0\nf 1/1/2 2/2/1 3/1/1\nf 1/2 3//2 4\n"));
        assertNear(corners(mesh, mesh.uvs()), 0, 0.25, 0.5, 0.75, 0, 0.25, 0.5, 0.75, 0, 0, 0, 0, 0);
        assertNear(corners(mesh, mesh.normals()), 0, 0, 1, 0, 0, 0, 1, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0);
    }

    @Test
    void aConcavePolygonKeepsItsArea() throws IOException {
        Mesh mesh = mesh(obj("v 2 1 0\nv 1 1 0\nv 1 2 0\nv 0 2 0\nv 0 0 0\nv 2 0 0\nf 1 2 3 4 5 6"));
        assertThat(Meshes.area(mesh)).isEqualTo(3);
    }

    @Test
    void facesOfOneSmoothingGroupShareNormalsAcrossMaterials() throws IOException {
        float[] smooth = mesh(obj(FOLD + "s 1\nf 1 3 2\nusemtl other\nf 1 2 4")).normals();
        Vector3f shared = new Vector3f(smooth).normalize();
        assertNear(xyz(shared), 1e-6, -Math.sqrt(0.5), 0, Math.sqrt(0.5));
        float[] creased = mesh(obj(FOLD + "s 1\nf 1 3 2\ns 2\nf 1 2 4")).normals();
        assertNear(xyz(new Vector3f(creased).normalize()), 1e-6, 0, 0, 1);
        assertThat(mesh(obj(FOLD + "s off\nf 1 3 2\nf 1 2 4")).normals()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"1 0.50196 0", "255 128 0"})
    void vertexColoursAreSrgb(String color) throws IOException {
        LoadedScene loaded = obj("v 0 0 0 1\nv 1 0 0 " + color + "\nv 0 1 0\nf 1 2 3");
        assertNear(mesh(loaded).colors(), 1e-4, 1, 1, 1, 1, 0.21586, 0, 1, 1, 1);
        assertThat(weight(loaded, Lobe.Diffuse.class)).isInstanceOf(Texture.VertexColor.class);
    }

    @Test
    void facesOfOneMaterialFormOneSurface() throws IOException {
        write("my a.mtl", "newmtl Material #1\nKd 1 0 0\n");
        write("b.mtl", "newmtl Material #2\nKd 0 1 0\n");
        LoadedScene loaded = obj("mtllib my a.mtl b.mtl\n" + SQUARE
                + "usemtl Material #2\nf 1 2 3\nusemtl Material #1\nf 1 2 4\nusemtl Material #2\nf 1 3 4\n");
        assertThat(loaded.warnings()).isEmpty();
        assertThat(loaded.scene().surfaces())
                .extracting(s -> ((Mesh) s.shape()).triangleCount())
                .containsExactly(2, 1);
        assertNear(rgb(weight(loaded, Lobe.Diffuse.class)), 0, 0, 1, 0);
    }

    @Test
    void aRenamedModelFindsTheLibraryOfItsOwnName() throws IOException {
        write("MODEL.MTL", "newmtl red\nKd 1 0 0\n");
        LoadedScene loaded = obj("mtllib untitled.mtl\nusemtl red # the wall\n" + SQUARE + "f 1 2 3");
        assertNear(rgb(weight(loaded, Lobe.Diffuse.class)), 0, 1, 0, 0);
        assertThat(warnings(loaded)).containsExactly("the material library \"untitled.mtl\" is missing");
    }

    @Test
    void eachKindOfLossIsOneWarning() throws IOException {
        LoadedScene loaded = obj(
                SQUARE + "l 1 2\np 1\ncstype bezier\nvx 1\nvn nan -nan(ind) 1.#QNAN\nf 1 2\nusemtl x\nf 1/1 2/1 3/1\n");
        assertThat(loaded.warnings())
                .extracting(warning -> warning.line() + "x" + warning.count())
                .containsExactly("5x2", "7x1", "8x1", "9x3", "10x1", "12x3", "11x1");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "f 1 2 5 | vertex 5",
                "f 0 1 2 | vertex 0",
                "f 1 2 -5 | vertex -5",
                "f 1 2 | truncated",
                "v 1 2 | a number is missing",
                "v 0,5 1 1 | decimal comma",
                "vn 0,5 1 1 | decimal comma",
                "v nan 1 1 | NaN",
                "v 1e39 0 0 | too large",
                "<html> | cannot be part of an OBJ"
            })
    void aFaultIsNamedWithItsLine(String line, String phrase) throws IOException {
        assertRefused(write("model.obj", SQUARE + line), "model.obj:5: ", phrase);
    }

    @Test
    void aFileWithNoFacesIsRefused() throws IOException {
        assertRefused(write("model.obj", SQUARE), "no faces");
    }
}
