package dev.windlass.api.access;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.springframework.security.authentication.BadCredentialsException;
import org.springframework.security.core.AuthenticationException;
import org.springframework.security.core.context.SecurityContextHolder;
import org.springframework.security.core.context.SecurityContextImpl;
import org.springframework.security.oauth2.server.resource.InvalidBearerTokenException;
import org.springframework.security.oauth2.server.resource.web.BearerTokenResolver;
import org.springframework.security.oauth2.server.resource.web.DefaultBearerTokenResolver;
import org.springframework.web.filter.OncePerRequestFilter;

/** Turns a request's key, or else its bearer token, into an identity. A request without either passes on unnamed. */
final class CredentialFilter extends OncePerRequestFilter {
    static final String API_KEY = "X-API-Key";

    private final BearerTokenResolver bearer = new DefaultBearerTokenResolver();
    private final AccessPolicy policy;
    private final Challenges challenges;
    private final @Nullable OidcTokens tokens;

    CredentialFilter(AccessPolicy policy, Challenges challenges) {
        this.policy = policy;
        this.challenges = challenges;
        tokens = policy.oidc().configured() ? new OidcTokens(policy.oidc()) : null;
    }

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws ServletException, IOException {
        try {
            Identity identity = identify(request);
            if (identity != null) {
                SecurityContextHolder.setContext(new SecurityContextImpl(identity.authentication()));
            }
        } catch (AuthenticationException failure) {
            challenges.commence(request, response, failure);
            return;
        }
        chain.doFilter(request, response);
    }

    private @Nullable Identity identify(HttpServletRequest request) {
        String key = request.getHeader(API_KEY);
        if (key != null && !key.isEmpty()) {
            return policy.keys()
                    .identify(Secret.presented(key))
                    .orElseThrow(() -> new BadCredentialsException("The API key is unknown."));
        }
        String token = bearer.resolve(request);
        if (token == null) {
            return null;
        }
        Secret metricsToken = policy.metricsToken();
        if (metricsToken != null && metricsToken.matches(Secret.presented(token))) {
            return Identity.SCRAPER;
        } else if (tokens == null) {
            throw new InvalidBearerTokenException("The bearer token is unknown.");
        }
        return tokens.identify(token);
    }
}
