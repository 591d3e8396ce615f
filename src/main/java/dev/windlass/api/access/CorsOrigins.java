package dev.windlass.api.access;

import jakarta.servlet.http.HttpServletRequest;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.diagnostics.FailureAnalyzedException;
import org.springframework.http.HttpHeaders;
import org.springframework.web.cors.CorsConfiguration;
import org.springframework.web.cors.CorsConfigurationSource;

/** The other sites whose pages may call the service. */
final class CorsOrigins implements CorsConfigurationSource {
    private static final Pattern ORIGIN = Pattern.compile("https?://([a-z0-9._-]+|\\[[0-9a-f:]+])(:\\d{1,5})?");

    private final CorsConfiguration rules = new CorsConfiguration();

    CorsOrigins(List<String> origins) {
        rules.setAllowedOrigins(origins.stream()
                .filter(origin -> !origin.isBlank())
                .map(CorsOrigins::asBrowsersSendIt)
                .toList());
        rules.setAllowedMethods(List.of("GET", "HEAD", "POST", "DELETE"));
        // A listed site is trusted, and front ends add tracing headers of their own.
        rules.addAllowedHeader(CorsConfiguration.ALL);
        rules.setExposedHeaders(List.of(
                HttpHeaders.LOCATION,
                HttpHeaders.ETAG,
                HttpHeaders.RETRY_AFTER,
                HttpHeaders.CONTENT_DISPOSITION,
                HttpHeaders.WWW_AUTHENTICATE,
                "Preference-Applied",
                "Windlass-Ignored-Parameters"));
        rules.setMaxAge(Duration.ofHours(1));
    }

    boolean lists(@Nullable String origin) {
        return rules.checkOrigin(origin) != null;
    }

    /** Null for any other origin, which then gets no CORS headers. {@link ForeignSiteFilter} does the refusing. */
    @Override
    public @Nullable CorsConfiguration getCorsConfiguration(HttpServletRequest request) {
        return lists(request.getHeader(HttpHeaders.ORIGIN)) ? rules : null;
    }

    private static String asBrowsersSendIt(String written) {
        String origin = written.strip().toLowerCase(Locale.ROOT).replaceFirst("/$", "");
        if (!ORIGIN.matcher(origin).matches()) {
            throw new FailureAnalyzedException(
                    "WINDLASS_ACCESS_CORS_ORIGINS holds '%s', which is no origin.".formatted(written),
                    "Name each site in full, without a path or a wildcard, such as https://ems.example.com:8443.");
        }
        return origin.replaceFirst(origin.startsWith("https:") ? ":443$" : ":80$", "");
    }
}
