package dev.windlass.api.access;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.springframework.http.HttpHeaders;
import org.springframework.security.access.AccessDeniedException;
import org.springframework.security.authentication.AuthenticationServiceException;
import org.springframework.security.authentication.InsufficientAuthenticationException;
import org.springframework.security.core.AuthenticationException;
import org.springframework.security.oauth2.core.OAuth2AuthenticationException;
import org.springframework.security.web.AuthenticationEntryPoint;
import org.springframework.security.web.access.AccessDeniedHandler;

/** Tells a client what its request lacks. */
final class Challenges implements AuthenticationEntryPoint, AccessDeniedHandler {
    private static final String REALM = " realm=\"windlass\"";

    private final AccessPolicy policy;

    Challenges(AccessPolicy policy) {
        this.policy = policy;
    }

    @Override
    public void commence(HttpServletRequest request, HttpServletResponse response, AuthenticationException failure)
            throws IOException {
        String reason = String.valueOf(failure.getMessage());
        if (failure instanceof AuthenticationServiceException) {
            // The token may be good, so the client must not be told to throw it away.
            response.setHeader(HttpHeaders.RETRY_AFTER, Long.toString(IssuerKeys.RETRY.toSeconds()));
            Denial.ISSUER_UNAVAILABLE.send(request, response, reason);
            return;
        }
        List<String> ways = new ArrayList<>();
        if (!policy.keys().isEmpty()) {
            response.addHeader(HttpHeaders.WWW_AUTHENTICATE, "ApiKey" + REALM);
            ways.add("an API key in " + CredentialFilter.API_KEY);
        }
        if (policy.oidc().configured() || policy.keys().isEmpty()) {
            String error = failure instanceof OAuth2AuthenticationException ? ", error=\"invalid_token\"" : "";
            response.addHeader(HttpHeaders.WWW_AUTHENTICATE, "Bearer" + REALM + error);
            ways.add("a bearer token in Authorization");
        }
        boolean absent = failure instanceof InsufficientAuthenticationException;
        Denial.UNAUTHENTICATED.send(
                request,
                response,
                "%s Send %s.".formatted(absent ? "The request has no credential." : reason, String.join(" or ", ways)));
    }

    @Override
    public void handle(HttpServletRequest request, HttpServletResponse response, AccessDeniedException denied)
            throws IOException {
        Denial.FORBIDDEN.send(
                request,
                response,
                "The credential is valid but lacks the role for this route. The API takes a caller, metrics take the "
                        + "metrics token, and an admin may use both.");
    }
}
