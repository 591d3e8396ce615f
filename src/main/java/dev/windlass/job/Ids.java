package dev.windlass.job;

import java.security.SecureRandom;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.UUID;

/** Version 7 UUIDs (RFC 9562) with microsecond precision: one index serves look-up, order and time ranges. */
final class Ids {
    private static final SecureRandom RANDOM = new SecureRandom();
    private static final long LAST_MILLISECOND = (1L << 48) - 1;

    private Ids() {}

    /** The present, as precisely as PostgreSQL stores it. */
    static Instant now() {
        return Instant.now().truncatedTo(ChronoUnit.MICROS);
    }

    static UUID at(Instant time) {
        return new UUID(timeBits(time), (RANDOM.nextLong() >>> 2) | Long.MIN_VALUE);
    }

    /** In PostgreSQL's order, below every id made at this time and above every earlier one. */
    static UUID firstAt(Instant time) {
        if (time.isAfter(Instant.ofEpochMilli(LAST_MILLISECOND))) {
            return new UUID(-1, -1);
        }
        return new UUID(time.isBefore(Instant.EPOCH) ? 0 : timeBits(time), 0);
    }

    private static long timeBits(Instant time) {
        long micros = time.getLong(java.time.temporal.ChronoField.MICRO_OF_SECOND) % 1000;
        return (time.toEpochMilli() << 16) | 0x7000 | (micros * 4096 / 1000);
    }
}
