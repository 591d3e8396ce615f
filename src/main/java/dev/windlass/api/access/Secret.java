package dev.windlass.api.access;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.regex.Pattern;
import org.springframework.boot.diagnostics.FailureAnalyzedException;

/** A key or token, kept as its digest. No message here quotes any part of one. */
final class Secret {
    private static final int MIN_LENGTH = 32;
    private static final int MAX_LENGTH = 512;
    private static final int MIN_DISTINCT = 8;
    /** What RFC 6750 allows in a bearer token. Hex and both Base64 alphabets fit. */
    private static final Pattern ALPHABET = Pattern.compile("[A-Za-z0-9._~+/-]+=*");

    private final byte[] digest;

    private Secret(String text) {
        try {
            digest = MessageDigest.getInstance("SHA-256").digest(text.getBytes(UTF_8));
        } catch (NoSuchAlgorithmException impossible) {
            throw new IllegalStateException(impossible);
        }
    }

    static Secret presented(String text) {
        return new Secret(text);
    }

    /** @param what names the secret by where it stands */
    static Secret configured(String text, String what) {
        if (text.length() < MIN_LENGTH || text.length() > MAX_LENGTH) {
            throw unfit(what + " must have %d to %d characters.".formatted(MIN_LENGTH, MAX_LENGTH));
        }
        if (!ALPHABET.matcher(text).matches()) {
            throw unfit(what + " may hold only letters, digits, . _ ~ + / - and a closing =.");
        }
        // A string is a shorter one repeated exactly when it occurs inside its own double.
        boolean repeats = (text + text).indexOf(text, 1) < text.length();
        if (repeats || text.chars().distinct().count() < MIN_DISTINCT) {
            throw unfit(what + " is too regular to be random.");
        }
        return new Secret(text);
    }

    /** The text of the file that a setting names. Even the path stays unsaid: it may be a secret put in the wrong setting. */
    static String readFile(String path, String setting) {
        try {
            // Windows tools begin a file with a byte order mark. Those of UTF-16 are bytes that UTF-8 never has.
            byte[] bytes = Files.readAllBytes(Path.of(path));
            boolean wide = bytes.length > 0 && (bytes[0] == (byte) 0xFF || bytes[0] == (byte) 0xFE);
            return new String(bytes, wide ? UTF_16 : UTF_8).replace("\uFEFF", "");
        } catch (IOException | InvalidPathException unreadable) {
            throw new FailureAnalyzedException(
                    "The file that %s names cannot be read (%s)."
                            .formatted(setting, unreadable.getClass().getSimpleName()),
                    "Give the path of a text file that the service's user may read.");
        }
    }

    /** Digests are of one length, so the time taken tells nothing of either secret. */
    boolean matches(Secret other) {
        return MessageDigest.isEqual(digest, other.digest);
    }

    private static FailureAnalyzedException unfit(String problem) {
        return new FailureAnalyzedException(problem, "Make one with: openssl rand -hex 32");
    }
}
