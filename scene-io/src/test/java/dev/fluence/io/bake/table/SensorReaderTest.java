package dev.fluence.io.bake.table;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.fluence.io.source.BadInput;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.joml.Vector3f;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SensorReaderTest {
    @TempDir
    Path folder;

    private final List<String> notes = new ArrayList<>();

    @ParameterizedTest
    @ValueSource(
            strings = {
                "1.5,0.75,-2,0,1,0\n3,0.25,4,1,0,0",
                "\ufeff1.5,0.75,-2,0,1,0\r\n3,0.25,4,1,0,0\r\n",
                "1.5;0.75;-2;0;1;0\n3;0.25;4;1;0;0",
                "1,5;0,75;-2;0;1;0\n3;0,25;4;1;0;0",
                "\"1,5\",\"0,75\",-2,0,1,0\n3,\"0,25\",4,1,0,0",
                "1,5\t0,75\t-2\t0\t1\t0\r3\t0,25\t4\t1\t0\t0",
                "1,5 0,75 -2 0 1 0\n3 0,25 4 1 0 0",
                "# Radiance's form\n  1.5  .75 -2e0  0 1 0\n3 0.25 4 1 0 0",
                "x,y,z,nx,ny,nz\n1.5, 0.75, -2, 0, 1, 0\n3, 0.25, 4, 1, 0, 0",
                "Normal X,Normal Y,Normal Z,Z (m),Y (m),X (m)\n0,1,0,-2,0.75,1.5\n1,0,0,4,0.25,3",
                "\n\n1.5,0.75,-2,0,1,0\n,,,,,\n  \n3,0.25,4,1,0,0,,\n\n",
                "\ufeffsep=;\r\nFloor 2;;;;;\r\n;;;;;\r\nX;Y;Z;NX;NY;NZ\r\n1,5;0,75;\u22122;0;1;0\r\n;;;;;\r\n3;0,25;4;1;0;0"
            })
    void everyDialectReadsTheSame(String text) throws IOException {
        Sensors sensors = read(text, UTF_8);
        assertThat(sensors.names()).containsExactly("1", "2");
        assertThat(sensors.points()).containsExactly(1.5f, 0.75f, -2, 3, 0.25f, 4);
        assertThat(sensors.normals()).containsExactly(0, 1, 0, 1, 0, 0);
    }

    @Test
    void namesSurviveTheEncodingsOfSpreadsheets() throws IOException {
        String text = "B\u00fcro 1;1;2;3\n\"desk; \"\"left\"\"\";4;5;6\n#7;7;8;9";
        for (Sensors sensors : List.of(read(text, UTF_8), read(text, ISO_8859_1), read("\ufeff" + text, UTF_16LE))) {
            assertThat(sensors.names()).containsExactly("B\u00fcro 1", "desk; \"left\"", "#7");
            assertThat(sensors.normals()).containsExactly(0, 0, 1, 0, 0, 1, 0, 0, 1);
        }
    }

    @Test
    void aTitleThatNamesNoColumnsIsReported() throws IOException {
        read("Desks\n1,2,3", UTF_8);
        assertThat(notes).singleElement().asString().contains("list.csv:1", "Desks");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            x,y,z                      | lists no sensor
            1,2                        | has 2 cells
            1,2,3/4,5                  | has no z
            1,2,3/4,five,6             | five
            1,2,3/NaN,5,6              | NaN
            1,2,3/1e99,5,6             | 1e99
            1,2,3,0,0,0                | normal is zero
            x,y,z/1,5,2,5,3,5          | semicolons
            x,y,z,a,b,c/1,2,3,0,1,0    | no whole normal
            """)
    void faultsAreNamed(String rows, String words) {
        assertThatThrownBy(() -> read(rows.replace('/', '\n'), UTF_8))
                .isInstanceOf(BadInput.class)
                .hasMessageContaining(words);
    }

    @Test
    void aNameStaysTextInTheTable() throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Sensors sensors = new Sensors(List.of("=1+1", "a,\"b\""), new float[6], new float[6]);
        Tables.writeSensors(sensors, new float[6], out);
        assertThat(out.toString(UTF_8)).contains("\n\"'=1+1\",0.0,", "\n\"a,\"\"b\"\"\",0.0,");
    }

    private Sensors read(String text, Charset charset) throws IOException {
        Path file = Files.write(folder.resolve("list.csv"), text.getBytes(charset));
        return SensorReader.read(file, new Vector3f(0, 0, 1), notes::add);
    }
}
