package dev.fluence.benchmarks.noise;

import dev.fluence.io.FileException;
import dev.fluence.photon.aim.Aim;
import dev.fluence.photon.aim.Portals;
import dev.fluence.photon.plan.Budget;
import dev.fluence.photon.plan.Plan;
import dev.fluence.photon.plan.Survey;
import dev.fluence.photon.trace.CpuPipeline;
import dev.fluence.photon.vcm.Vcm;
import dev.fluence.render.Integrator;
import dev.fluence.render.PassRenderer;
import dev.fluence.render.Render;
import dev.fluence.render.RenderContext;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;

/** What aiming photons is worth: the error without it over the error with it, at equal time. */
public final class Aiming {
    private static final int LONGER = 8;

    /** {@code vcm} with the pilot's counts, but with photons emitted by the lights' power alone. */
    private static final class Unaimed implements Integrator {
        @Override
        public String name() {
            return "unaimed";
        }

        @Override
        public PassRenderer prepare(RenderContext context) {
            Vcm vcm = new Vcm();
            Survey survey = new Survey(context);
            Plan aimed = Budget.AUTOMATIC.plan(context, survey, vcm.wish(survey, context.sensor()));
            Plan plan = new Plan(
                    Aim.unaimed(context.world()),
                    Portals.none(aimed.aim()),
                    aimed.photons(),
                    aimed.samples(),
                    aimed.splats(),
                    aimed.sharp(),
                    aimed.soft(),
                    aimed.leastPixelArea());
            return new CpuPipeline(context, vcm, plan, "cpu");
        }
    }

    private Aiming() {}

    public static void main(String[] arguments) throws FileException {
        Duration time = Duration.ofSeconds(List.of(arguments).contains("--quick") ? 2 : 6);
        for (String name : List.of("window", "lamps")) {
            Subject subject = Subject.load(Path.of("scenes", name + ".pbrt"));
            float[] truth = subject.truth(Long.MAX_VALUE, time.multipliedBy(LONGER));
            double aimed = error(subject, Integrator.named("vcm"), time, truth);
            double unaimed = error(subject, new Unaimed(), time, truth);
            System.out.printf(
                    Locale.ROOT,
                    "%-8s aimed %.2e  unaimed %.2e  in %d s  ratio %.1f%n",
                    name,
                    aimed,
                    unaimed,
                    time.toSeconds(),
                    unaimed / aimed);
        }
    }

    private static double error(Subject subject, Integrator integrator, Duration time, float[] truth) {
        long start = System.nanoTime();
        try (Render render = subject.prepare(integrator, 0)) {
            render.run(Long.MAX_VALUE, time.minusNanos(System.nanoTime() - start), done -> {});
            return Subject.error(render.film(), truth);
        }
    }
}
