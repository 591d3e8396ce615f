package dev.windlass.testing;

import dev.windlass.model.OperatingRules;
import dev.windlass.model.Request;
import dev.windlass.model.Series;
import dev.windlass.model.json.StrictReader;
import dev.windlass.solver.Problem;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** The requests in {@code examples/}. */
public final class Examples {
    private Examples() {}

    /** @param name the file's name without {@code .json} */
    public static Request request(String name) {
        try {
            return StrictReader.DEFAULT.readRequest(Files.readAllBytes(Path.of("examples", name + ".json")));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The example as the solvers see it, given its renewable allowance for all periods or for each. */
    public static Problem problem(String name, double... allowanceMw) {
        Request request = request(name);
        Series allowance = allowanceMw.length == 0 ? Series.of(0) : Series.of(allowanceMw);
        return Problem.of(request.dispatchCase(), OperatingRules.of(request.study(), allowance));
    }
}
