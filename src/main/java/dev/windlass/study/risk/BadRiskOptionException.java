package dev.windlass.study.risk;

/** An option is out of range, or asks for too large a report. The message says what to ask for instead. */
public final class BadRiskOptionException extends IllegalArgumentException {
    BadRiskOptionException(String message) {
        super(message);
    }
}
