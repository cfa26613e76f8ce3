package dev.fluence.io.pbrt;

import dev.fluence.io.pbrt.syntax.Directive;
import dev.fluence.io.pbrt.syntax.Statement;
import dev.fluence.io.source.BadInput;
import dev.fluence.io.source.Diagnostics;
import java.util.ArrayDeque;
import java.util.Deque;

/** The blocks that are open, each with the state from before it. pbrt-v3 forgives faults here that pbrt-v4 refuses. */
final class Nesting {
    static final int MAX_DEPTH = 10_000;

    private record Saved(Statement begin, GraphicsState state) {}

    private final Diagnostics diagnostics;
    private final Deque<Saved> stack = new ArrayDeque<>();

    Nesting(Diagnostics diagnostics) {
        this.diagnostics = diagnostics;
    }

    /** Returns the state with which the block starts. */
    GraphicsState begin(Statement statement, GraphicsState outer) {
        if (stack.size() == MAX_DEPTH) {
            throw statement
                    .place()
                    .error("blocks are nested more than " + MAX_DEPTH + " deep", "close each with its End");
        }
        stack.push(new Saved(statement, outer));
        GraphicsState inner = outer.copy();
        if (statement.directive() != Directive.TRANSFORM_BEGIN) {
            inner.block = new GraphicsState.Block();
        }
        return inner;
    }

    /** Returns the state after the block. In pbrt-v4, a TransformEnd restores as much as an AttributeEnd. */
    GraphicsState end(Entity closer, Directive opener, Version version) {
        Saved saved = stack.poll();
        Directive directive = closer.statement.directive();
        if (saved == null) {
            fault(closer, directive + " has no " + opener + " before it", "remove it", version == Version.V3);
            return closer.state;
        }
        Directive actual = saved.begin.directive();
        if (actual != opener) {
            String problem = directive + " does not match the " + actual + " of line "
                    + saved.begin.place().line();
            fault(
                    closer,
                    problem,
                    "close that first",
                    actual != Directive.OBJECT_BEGIN && opener != Directive.OBJECT_BEGIN);
        }
        if (actual != Directive.TRANSFORM_BEGIN) {
            closer.state.block.end = closer.order;
        } else if (version == Version.V3) {
            GraphicsState after = closer.state.copy();
            after.transform = saved.state.transform;
            after.movesStart = saved.state.movesStart;
            return after;
        }
        return saved.state;
    }

    /** A block that is still open means a file cut short, unless WorldEnd shows that the file is whole. */
    void finish(boolean worldEnded) {
        Saved open = stack.peek();
        if (open == null) {
            return;
        }
        String problem = open.begin.directive() + " is never closed";
        if (!worldEnded) {
            throw open.begin.place().error(problem, "close it or, if the file is truncated, " + BadInput.FETCH_AGAIN);
        }
        diagnostics.warn(open.begin.place(), problem);
    }

    private void fault(Entity closer, String problem, String remedy, boolean forgiven) {
        if (!forgiven) {
            throw closer.place().error(problem, remedy);
        }
        diagnostics.warn("unmatched End", closer.place(), problem);
    }
}
