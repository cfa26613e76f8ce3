package dev.fluence.io.source;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fluence.io.Fixture;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FileNamesTest extends Fixture {
    private Optional<Path> find(String name) {
        return FileNames.find(folder, name, Place.of(folder));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"Caf\u00e9.png", "CAF\u00c9.PNG", "cafe\u0301.png", ".\\Caf\u00e9.png", "/home/ann/Caf\u00e9.png"
            })
    void anAccentedNameIsFoundInAnyLocale(String name) throws IOException {
        // Only a URI can spell this name where the locale is ASCII.
        Path file = Files.createFile(Path.of(URI.create(folder.toUri() + "Caf%C3%A9.png")));
        assertThat(Files.isSameFile(find(name).orElseThrow(), file)).isTrue();
    }

    @Test
    void anExactNameWinsAndAFolderIsNoFile() throws IOException {
        write("maps/A.png", "upper");
        write("maps/a.png", "lower");
        assertThat(find("maps/a.png").orElseThrow()).hasContent("lower");
        assertThat(find("maps")).isEmpty();
        assertThat(find("maps/b\0.png")).isEmpty();
    }

    @Test
    void escapesAreUtf8AndALonePercentStays() {
        assertThat(FileNames.unescape("100%_caf%C3%A9%20a+b%21")).isEqualTo("100%_caf\u00e9 a+b!");
    }
}
