package dev.windlass.solver.internal.linear.child;

import dev.windlass.solver.internal.linear.LinearSolution;
import dev.windlass.solver.internal.linear.Protocol;
import dev.windlass.solver.internal.linear.Wire;
import java.io.IOException;
import java.io.UncheckedIOException;

/** What the engine tells the service. Each report leaves at once. */
final class Reports {
    private final Wire wire;

    Reports(Wire wire) {
        this.wire = wire;
    }

    void solution(LinearSolution solution) {
        send(Protocol.SOLUTION, () -> Protocol.writeSolution(wire, solution));
    }

    void bound(double bound) {
        send(Protocol.BOUND, () -> wire.writeDouble(bound));
    }

    void objective(double objective) {
        send(Protocol.OBJECTIVE, () -> wire.writeDouble(objective));
    }

    void done() {
        send(Protocol.DONE, () -> {});
    }

    private interface Body {
        void write() throws IOException;
    }

    private void send(int kind, Body body) {
        try {
            wire.writeInt(kind);
            body.write();
            wire.flush();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
