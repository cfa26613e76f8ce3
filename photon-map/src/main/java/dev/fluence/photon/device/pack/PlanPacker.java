package dev.fluence.photon.device.pack;

import dev.fluence.photon.aim.Aim;
import dev.fluence.photon.aim.Target;
import dev.fluence.photon.plan.GatherDisc;
import dev.fluence.photon.plan.Merging;
import dev.fluence.photon.plan.Plan;
import dev.fluence.render.RenderSettings;
import dev.fluence.sampling.Hash;
import java.util.List;

/** Writes the record of {@code plan.h} for each pass, and once the aim and the portals that it refers to. */
public final class PlanPacker {
    private final Plan plan;
    private final RenderSettings settings;
    private final int aim;
    private final Fields portals;

    public PlanPacker(Plan plan, RenderSettings settings, Arena arena) {
        this.plan = plan;
        this.settings = settings;
        aim = aim(plan.aim(), arena);
        portals = arena.distribution(plan.portals().shares())
                .put(targets(plan.portals().targets(), arena));
    }

    /** Returns the offset of an {@code Aim}. */
    public static int aim(Aim aim, Arena arena) {
        return arena.add(new Fields()
                .put(arena.distribution(aim.emitters()))
                .put(arena.distribution(aim.shares()))
                .put(targets(aim.targets(), arena))
                .put(aim.bounds().min)
                .put(aim.bounds().max));
    }

    private static int targets(List<Target> targets, Arena arena) {
        Fields fields = new Fields();
        targets.forEach(target -> fields.put(target.center()).put(target.radius()));
        return arena.add(fields);
    }

    public int[] record(long pass) {
        Fields fields = new Fields().put(pass).put(plan.photons());
        for (Merging merging : List.of(plan.sharp(), plan.soft())) {
            fields.put(merging.paths()).put(merging.neighbours()).put(merging.pixels());
        }
        return fields.put(aim)
                .put(portals)
                .put(Hash.stream(settings.seed(), 0))
                .put(Hash.stream(settings.seed(), 1))
                .put(settings.maxDepth())
                .put(plan.samples().least())
                .put(plan.splats())
                .put(settings.layers())
                .put(GatherDisc.shrinkage(pass))
                .put(plan.leastPixelArea())
                .toArray();
    }
}
