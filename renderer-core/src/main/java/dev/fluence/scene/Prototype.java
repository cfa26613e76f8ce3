package dev.fluence.scene;

import java.util.List;

/** Surfaces that are stored once and placed many times, by {@link Instance}s of this same object. */
public final class Prototype {
    private final List<Surface> surfaces;

    /** Takes surfaces that give off no light. Add a transformed copy of an emitter to the scene itself. */
    public Prototype(List<Surface> surfaces) {
        this.surfaces = List.copyOf(surfaces);
        for (Surface surface : this.surfaces) {
            Checks.require(surface.emission().isNone(), "surfaces of a prototype must not give off light");
        }
    }

    public List<Surface> surfaces() {
        return surfaces;
    }
}
