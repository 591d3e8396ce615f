package dev.windlass.database;

import org.springframework.boot.diagnostics.AbstractFailureAnalyzer;
import org.springframework.boot.diagnostics.FailureAnalysis;

/** The embedded database cannot start, for a reason that the operator can mend. */
final class EmbeddedDatabaseException extends RuntimeException {
    private final String remedy;

    EmbeddedDatabaseException(String problem, String remedy) {
        super(problem);
        this.remedy = remedy;
    }

    /** Prints the problem and its remedy in place of a stack trace. */
    static final class Analyzer extends AbstractFailureAnalyzer<EmbeddedDatabaseException> {
        @Override
        protected FailureAnalysis analyze(Throwable failure, EmbeddedDatabaseException cause) {
            return new FailureAnalysis(cause.getMessage(), cause.remedy, cause);
        }
    }
}
