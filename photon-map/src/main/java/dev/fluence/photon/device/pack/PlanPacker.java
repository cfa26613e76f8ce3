package dev.fluence.photon.device.pack;

import dev.fluence.photon.aim.Aim;
import dev.fluence.photon.plan.GatherDisc;
import dev.fluence.photon.plan.Merging;
import dev.fluence.photon.plan.Plan;
import dev.fluence.render.RenderSettings;
import dev.fluence.sampling.Hash;
import java.util.List;

/** Writes the record of {@code plan.h} for each pass, and once the aim that it refers to. */
public final class PlanPacker {
    private final Plan plan;
    private final RenderSettings settings;
    private final int aim;

    public PlanPacker(Plan plan, RenderSettings settings, Arena arena) {
        this.plan = plan;
        this.settings = settings;
        aim = aim(plan.aim(), arena);
    }

    /** Returns the offset of an {@code Aim}. */
    public static int aim(Aim aim, Arena arena) {
        Fields targets = new Fields();
        aim.targets().forEach(target -> targets.put(target.center()).put(target.radius()));
        return arena.add(new Fields()
                .put(arena.distribution(aim.emitters()))
                .put(arena.distribution(aim.shares()))
                .put(arena.add(targets))
                .put(aim.bounds().min)
                .put(aim.bounds().max));
    }

    public int[] record(long pass) {
        Fields fields = new Fields().put(pass).put(plan.photons());
        for (Merging merging : List.of(plan.sharp(), plan.soft())) {
            fields.put(merging.paths()).put(merging.neighbours()).put(merging.pixels());
        }
        return fields.put(aim)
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
