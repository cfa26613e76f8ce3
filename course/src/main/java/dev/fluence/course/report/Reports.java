package dev.fluence.course.report;

import dev.fluence.course.disk.Disk;
import dev.fluence.course.grade.Exam;
import dev.fluence.course.grade.Grade;
import dev.fluence.course.stage.Picture;
import dev.fluence.course.task.Model;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** The folder of reports: a page and Gradescope's file for each submission, and a table of the class. */
public final class Reports {
    private final Path folder;
    private final Exam exam;
    private final boolean wholeClass;
    private final Picture reference;
    private final Map<String, Grade> grades = new LinkedHashMap<>();

    /** Fails now, before anyone is graded, if the folder cannot be made or the model solution cannot run here. */
    public Reports(Path folder, Exam exam, boolean wholeClass) throws IOException {
        if (Files.exists(folder) && !Files.isDirectory(folder)) {
            throw new IOException(folder + " is a file; name a folder for the reports");
        }
        this.reference = Model.picture(exam.rubric().assignment(), exam.seed(), exam.device());
        this.folder = Files.createDirectories(folder);
        this.exam = exam;
        this.wholeClass = wholeClass;
    }

    public void add(Grade grade) throws IOException {
        String place = wholeClass ? placeFor(grade.name()) : "";
        grades.put(place, grade);
        Disk.write(folder.resolve(place).resolve("index.html"), Html.ofStudent(grade, reference));
        Disk.write(folder.resolve(place).resolve("results.json"), Gradescope.results(grade));
    }

    /** Returns the first page. */
    public Path finish() throws IOException {
        Disk.write(folder.resolve("grades.csv"), Csv.of(exam.rubric(), List.copyOf(grades.values())));
        if (wholeClass) {
            Disk.write(folder.resolve("index.html"), Html.ofClass(exam, grades));
        }
        return folder.resolve("index.html");
    }

    /** Returns a folder name that is safe in any file system and in a link, and not yet taken. */
    private String placeFor(String name) {
        String plain =
                name.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]+", "-").replaceAll("^-|-$", "");
        String stem = plain.isEmpty() ? "student" : plain.substring(Math.max(0, plain.length() - 60));
        String place = stem;
        for (int copy = 2; grades.containsKey(place); copy++) {
            place = stem + "-" + copy;
        }
        return place;
    }
}
