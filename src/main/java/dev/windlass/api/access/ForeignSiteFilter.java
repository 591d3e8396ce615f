package dev.windlass.api.access;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Objects;
import java.util.regex.Pattern;
import org.springframework.http.HttpHeaders;
import org.springframework.web.cors.CorsUtils;
import org.springframework.web.filter.OncePerRequestFilter;

/** Keeps a page from another site from using its visitor's browser to reach a service that asks for no credentials. */
final class ForeignSiteFilter extends OncePerRequestFilter {
    /** Never resolved: a foreign name that resolves to loopback is just what DNS rebinding brings. */
    private static final Pattern LOOPBACK_HOST =
            Pattern.compile("(localhost|127(\\.\\d{1,3}){3}|\\[::1])(:\\d{1,5})?", Pattern.CASE_INSENSITIVE);

    private final AccessPolicy policy;

    ForeignSiteFilter(AccessPolicy policy) {
        this.policy = policy;
    }

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws ServletException, IOException {
        // The header itself, since the server's name can follow X-Forwarded-Host, which a page may set.
        String host = Objects.requireNonNullElse(request.getHeader(HttpHeaders.HOST), request.getServerName());
        String origin = request.getHeader(HttpHeaders.ORIGIN);
        // A foreign page has no credential. So where one is needed, only preflights are refused, and a proxy may
        // rewrite Host.
        boolean originMatters = !policy.guardsApi() || CorsUtils.isPreFlightRequest(request);
        if (policy.exposure() == Exposure.LOOPBACK
                && !LOOPBACK_HOST.matcher(host).matches()) {
            Denial.FOREIGN_HOST.send(
                    request,
                    response,
                    "Host is '%s'. Without credentials configured, the service answers only as localhost or a loopback address."
                            .formatted(host));
        } else if (originMatters && origin != null && isForeign(origin, host)) {
            Denial.FOREIGN_ORIGIN.send(
                    request,
                    response,
                    "Origin is '%s'. To let that site call the service, add it to WINDLASS_ACCESS_CORS_ORIGINS."
                            .formatted(origin));
        } else {
            chain.doFilter(request, response);
        }
    }

    private boolean isForeign(String origin, String host) {
        return !origin.equalsIgnoreCase("http://" + host)
                && !origin.equalsIgnoreCase("https://" + host)
                && !policy.origins().lists(origin);
    }
}
