package dev.windlass.api.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.servlet.http.HttpServletRequest;
import java.util.Collections;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.springframework.web.util.UriUtils;

/**
 * The path under which a client reaches the service: a proxy's {@code X-Forwarded-Prefix}, or else the context path.
 * It goes into answers only, and has no part in routing or access.
 *
 * @param path empty, or with a slash at its start and none at its end
 */
public record PublicRoot(String path) {
    private static final String PREFIX = "X-Forwarded-Prefix";
    private static final int LONGEST_PREFIX = 500;

    /** A chain of proxies lists its prefixes with commas. */
    private static final Pattern SEPARATOR = Pattern.compile("[/,]");

    /** Empty, . and .., however they are written. */
    private static final Pattern NO_NAME = Pattern.compile("(?i)(\\.|%2e)*");

    /** Anyone can send the header, so it is rebuilt from encoded names, and can never lead to another host. */
    public static PublicRoot of(HttpServletRequest request) {
        String prefix = String.join(",", Collections.list(request.getHeaders(PREFIX)));
        if (prefix.isBlank() || prefix.length() > LONGEST_PREFIX) {
            return new PublicRoot(request.getContextPath());
        }
        return new PublicRoot(SEPARATOR
                .splitAsStream(prefix)
                .map(String::strip)
                .filter(name -> !NO_NAME.matcher(name).matches())
                .map(name -> "/" + UriUtils.encode(name, UTF_8).replaceAll("%25(\\p{XDigit}{2})", "%$1"))
                .collect(Collectors.joining()));
    }

    /** The request's own path, as its client wrote it. */
    public static String pathOf(HttpServletRequest request) {
        return of(request)
                .resolve(request.getRequestURI()
                        .substring(request.getContextPath().length()));
    }

    /** @param route from its first slash on */
    public String resolve(String route) {
        return path + route;
    }
}
