package dev.fluence.course.grade;

import dev.fluence.course.check.Finding;
import dev.fluence.course.check.Mistake;
import dev.fluence.course.check.Outcome;
import dev.fluence.course.disk.Disk;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The scratch folder of one submission: a copy of its sources, and the outcome of each step as the worker ends it. */
record Desk(Path folder) {
    /** The steps before and after the parts. */
    static final String LOAD = "_load";

    static final String RENDER = "_render";

    private static final int MAX_EVIDENCE = 2000;

    Path sources() {
        return folder.resolve("student");
    }

    Path picture() {
        return folder.resolve("picture.png");
    }

    void post(String step, Outcome outcome) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        DataOutputStream out = new DataOutputStream(bytes);
        out.writeDouble(outcome.credit());
        for (Finding finding : outcome.findings()) {
            out.writeUTF(finding.mistake().name());
            out.writeUTF(finding.evidence()
                    .substring(0, Math.min(MAX_EVIDENCE, finding.evidence().length())));
        }
        Disk.write(folder.resolve(step), bytes.toByteArray());
    }

    /** Removes and returns the outcome of a step, if it has ended. */
    Optional<Outcome> take(String step) throws IOException {
        Path file = folder.resolve(step);
        if (!Files.exists(file)) {
            return Optional.empty();
        }
        DataInputStream in = new DataInputStream(new ByteArrayInputStream(Files.readAllBytes(file)));
        Files.delete(file);
        double credit = in.readDouble();
        List<Finding> findings = new ArrayList<>();
        while (in.available() > 0) {
            findings.add(new Finding(Mistake.valueOf(in.readUTF()), in.readUTF()));
        }
        return Optional.of(new Outcome(credit, findings));
    }
}
