package dev.fluence.io.stage;

import dev.fluence.io.image.Channel;
import dev.fluence.io.image.Encoding;
import dev.fluence.io.load.LoadContext;
import dev.fluence.io.load.Resolution;
import dev.fluence.io.load.SceneDraft;
import dev.fluence.io.source.Place;
import dev.fluence.scene.Camera;
import dev.fluence.scene.View;
import java.nio.file.Path;
import org.joml.Vector3f;
import org.joml.Vector3fc;

/** Makes a draft fit to render: gives it the camera and the light that it lacks, and applies the user's overrides. */
public final class Staging {
    private Staging() {}

    /** Changes the draft as needed, and returns the view to render. */
    public static View complete(SceneDraft draft, Overrides overrides, LoadContext context, Place file) {
        return file.build(() -> {
            View own = draft.view;
            View view = own != null ? own : Framing.frame(draft, overrides, context);
            Vector3fc up = draft.upIsY ? new Vector3f(0, 1, 0) : Aiming.guessUp(view.camera());
            Camera camera = view.camera();
            if (overrides.movesCamera()) {
                camera = Aiming.move(camera, overrides, up, draft, file);
            }
            Float fov = overrides.fovDegrees();
            if (fov != null) {
                camera = Aiming.zoom(camera, fov, new Resolution(view.width(), view.height()));
            }
            boolean dark = Skies.isNeeded(draft);
            if (dark
                    && !overrides.allSurfaces()
                    && camera instanceof Camera.Perspective
                    && !draft.singleSided.isEmpty()) {
                Sheets.hideBacks(draft, camera, context.diagnostics());
            }
            Path environment = overrides.environment();
            if (environment != null) {
                Skies.replace(draft, context.images().load(environment, Encoding.SRGB, Channel.COLOR), camera, up);
            } else if (dark) {
                Skies.addNeutral(draft, camera, up, context.diagnostics());
            }
            return new View(camera, view.width(), view.height(), view.crop(), view.filter());
        });
    }
}
