package dev.fluence.cli.farm;

import dev.fluence.cli.checkpoint.Recipe;
import dev.fluence.cli.console.Failure;
import dev.fluence.render.Passes;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.stream.Collectors;

/**
 * How a farm's passes are divided. A task keeps its range for good, so more passes only add tasks.
 *
 * @param tasks the passes of each, by its index in Slurm's array. Together they run from 0 without a gap
 */
record Plan(Recipe recipe, List<Passes> tasks) {
    private static final String FORMAT = "fluence-farm 1";
    private static final String SETTING = "setting.";

    long passes() {
        return tasks.stream().mapToLong(Passes::count).sum();
    }

    /** Divides the passes that it lacks evenly among more tasks. */
    Plan extendedTo(long passes, long jobs) {
        List<Passes> all = new ArrayList<>(tasks);
        long start = passes();
        for (long left = Math.min(jobs, passes - start); left > 0; left--) {
            long end = start + (passes - start) / left;
            all.add(Passes.range(start, end));
            start = end;
        }
        return new Plan(recipe, all);
    }

    void write(Path file) throws IOException {
        Properties fields = new Properties();
        fields.setProperty("scene", recipe.scene());
        fields.setProperty("tasks", tasks.stream().map(Passes::toString).collect(Collectors.joining(" ")));
        recipe.settings().forEach((name, value) -> fields.setProperty(SETTING + name, value));
        fields.setProperty("format", FORMAT);
        Path partial = file.resolveSibling(file.getFileName() + ".part");
        try (OutputStream out = Files.newOutputStream(partial)) {
            fields.store(out, "Written by fluence farm");
        }
        Files.move(partial, file, StandardCopyOption.ATOMIC_MOVE);
    }

    static Plan read(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            Properties fields = new Properties();
            fields.load(in);
            return parse(fields);
        } catch (IllegalArgumentException e) {
            throw new Failure(
                    file + ": this plan cannot be used (" + e.getMessage()
                            + "); delete it, and give the same --jobs and" + " --passes again",
                    e);
        }
    }

    private static Plan parse(Properties fields) {
        if (!FORMAT.equals(fields.getProperty("format"))) {
            throw new IllegalArgumentException("its format is " + fields.getProperty("format") + ", not " + FORMAT);
        }
        Map<String, String> settings = new HashMap<>();
        for (String key : fields.stringPropertyNames()) {
            if (key.startsWith(SETTING)) {
                settings.put(key.substring(SETTING.length()), fields.getProperty(key));
            }
        }
        List<Passes> tasks = new ArrayList<>();
        long start = 0;
        for (String word : fields.getProperty("tasks", "").split(" ", -1)) {
            Passes task = Passes.parse(word);
            if (task.isEmpty() || !task.equals(Passes.range(start, start + task.count()))) {
                throw new IllegalArgumentException("no task starts at pass " + start);
            }
            tasks.add(task);
            start += task.count();
        }
        return new Plan(new Recipe(fields.getProperty("scene", ""), settings), tasks);
    }
}
