package dev.fluence.cli.console;

import java.util.Objects;
import picocli.CommandLine.IVersionProvider;

/** Which Fluence this is. */
public final class Version implements IVersionProvider {
    /** Returns the name and the number that the jar's manifest gives. */
    public static String text() {
        return "Fluence "
                + Objects.requireNonNullElse(Version.class.getPackage().getImplementationVersion(), "(unpackaged)");
    }

    @Override
    public String[] getVersion() {
        return new String[] {text()};
    }
}
