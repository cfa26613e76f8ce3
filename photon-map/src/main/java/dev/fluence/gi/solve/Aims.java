package dev.fluence.gi.solve;

import dev.fluence.photon.aim.Aim;
import java.util.List;
import java.util.Optional;

/**
 * Where a solve sends its photons.
 *
 * @param caustic empty if nothing in the scene could make a caustic
 */
public record Aims(Aim global, Optional<Aim> caustic) {
    public static Aims of(Stage stage, long seed) {
        Aim unaimed = Aim.unaimed(stage.world());
        return new Aims(unaimed, CausticAim.find(stage.scene(), stage.world(), unaimed, seed));
    }

    public List<Aim> all() {
        return List.of(global, caustic.orElse(global));
    }
}
