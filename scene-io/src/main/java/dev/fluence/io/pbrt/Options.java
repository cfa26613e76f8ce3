package dev.fluence.io.pbrt;

import dev.fluence.io.load.LoadContext;
import dev.fluence.io.load.Resolution;
import dev.fluence.io.load.SceneDraft;
import dev.fluence.io.pbrt.syntax.Directive;
import dev.fluence.io.pbrt.syntax.Parameter;
import dev.fluence.io.pbrt.syntax.Statement;
import dev.fluence.io.source.Place;
import dev.fluence.io.source.Text;
import dev.fluence.scene.Camera;
import dev.fluence.scene.PixelFilter;
import dev.fluence.scene.View;
import java.util.List;
import java.util.Set;

/**
 * Reads what comes before WorldBegin: how the picture is taken.
 *
 * @param file stands for the place of whatever the scene leaves out
 */
record Options(Context context, Place file) {
    private static final Set<String> SAMPLERS = Set.of(
            "halton",
            "sobol",
            "zsobol",
            "paddedsobol",
            "pmj02bn",
            "independent",
            "stratified",
            "random",
            "02sequence",
            "lowdiscrepancy",
            "maxmindist");
    private static final Set<String> FULL_INTEGRATORS = Set.of(
            "path",
            "volpath",
            "simplepath",
            "simplevolpath",
            "randomwalk",
            "lightpath",
            "bdpt",
            "mlt",
            "sppm",
            "vcm",
            "photonmap");

    void readInto(SceneDraft draft, LoadContext load) {
        Film film = new Film(option(Directive.FILM, "rgb"));
        Arguments camera = option(Directive.CAMERA, "perspective");
        View view = view(film, camera, load);
        if (context.description().options.containsKey(Directive.CAMERA)) {
            draft.view = view;
        }
        float exposureTime = Math.abs(camera.number("shutterclose", 1) - camera.number("shutteropen", 0));
        draft.colorTransform.set(film.colorTransform(context.version() == Version.V3 ? 1 : exposureTime));
        Parameter name = film.arguments().find("filename");
        if (name != null) {
            draft.filmName = new SceneDraft.FilmName(name.string(), name.place());
        }
        film.reportRest();
        camera.reportUnused();
        readSampler(draft);
        readIntegrator(draft);
    }

    private View view(Film film, Arguments arguments, LoadContext load) {
        Resolution written = film.resolution();
        Resolution size = load.resolution(written.width(), written.height());
        float diagonal = film.arguments().number("diagonal", 35);
        Camera camera =
                arguments.entity.build(new Cameras(arguments, context.assets(), size.aspect(), diagonal)::build);
        PixelFilter filter = filter();
        return film.arguments()
                .entity
                .build(() -> new View(camera, size.width(), size.height(), film.crop(size), filter));
    }

    private PixelFilter filter() {
        Arguments arguments = option(Directive.PIXEL_FILTER, context.version() == Version.V3 ? "box" : "gaussian");
        PixelFilter filter = arguments.entity.build(() -> Filters.build(arguments));
        arguments.reportUnused();
        return filter;
    }

    private void readSampler(SceneDraft draft) {
        Arguments sampler = option(Directive.SAMPLER, "halton");
        if (!SAMPLERS.contains(sampler.entity.name())) {
            sampler.warn(sampler.unknown("sampler", sampler.entity.name()).problem());
        }
        long strata = (long) sampler.integer("xsamples", 4, 1) * sampler.integer("ysamples", 4, 1);
        int samples = sampler.integer("pixelsamples", (int) Math.min(strata, Integer.MAX_VALUE), 1);
        if (context.description().options.containsKey(Directive.SAMPLER)) {
            draft.samplesPerPixel = samples;
        }
        sampler.ignore("seed", "randomization", "jitter", "dimensions", "samplepixelcenter");
        sampler.reportUnused();
    }

    private void readIntegrator(SceneDraft draft) {
        Arguments integrator = option(Directive.INTEGRATOR, context.version() == Version.V3 ? "path" : "volpath");
        String name = integrator.entity.name();
        draft.integrator = name;
        draft.maxDepth = integrator.integer("maxdepth", 5, 0);
        Parameter iterations = integrator.find("iterations", "numiterations", "mutationsperpixel");
        if (iterations != null) {
            draft.samplesPerPixel = integrator.integer(iterations.name(), 1, 1);
        }
        if (!FULL_INTEGRATORS.contains(name)) {
            integrator.warn("the integrator " + Text.quote(name) + " is replaced with full global illumination");
            integrator.ignoreRest();
        }
        integrator.ignore(
                "lightsampler", "lightsamplestrategy", "regularize", "rrthreshold", "samplelights", "samplebsdf");
        integrator.ignore("radius", "photonsperiteration", "imagewritefrequency", "seed");
        integrator.ignore("bootstrapsamples", "chains", "largestepprobability", "sigma");
        integrator.reportUnused();
    }

    /** Returns the scene's statement, or else one of pbrt's default type with no parameters. */
    private Arguments option(Directive directive, String defaultType) {
        Statement absent = new Statement(directive, file, List.of(defaultType), new double[0], List.of(), List.of());
        return context.arguments(
                context.description().options.getOrDefault(directive, new Entity(absent, new GraphicsState(), 0)));
    }
}
