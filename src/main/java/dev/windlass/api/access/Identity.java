package dev.windlass.api.access;

import java.util.List;
import org.springframework.security.core.Authentication;
import org.springframework.security.core.authority.SimpleGrantedAuthority;
import org.springframework.security.web.authentication.preauth.PreAuthenticatedAuthenticationToken;

/**
 * Whom a credential proves.
 *
 * @param name is stored with jobs. Its prefix keeps keys, subjects and the local caller apart, and must never change
 */
record Identity(String name, List<String> roles) {
    static final String CALLER = "CALLER";
    static final String ADMIN = "ADMIN";
    static final String METRICS = "METRICS";
    static final Identity SCRAPER = new Identity("metrics", List.of(METRICS));

    static Identity ofKey(String name, boolean admin) {
        return new Identity("key:" + name, roles(true, admin));
    }

    static Identity ofSubject(String subject, boolean caller, boolean admin) {
        return new Identity("oidc:" + subject, roles(caller, admin));
    }

    /** Carries no credential, so nothing that logs it can leak one. */
    Authentication authentication() {
        return new PreAuthenticatedAuthenticationToken(
                name,
                null,
                roles.stream()
                        .map(role -> new SimpleGrantedAuthority("ROLE_" + role))
                        .toList());
    }

    private static List<String> roles(boolean caller, boolean admin) {
        if (admin) {
            return List.of(CALLER, ADMIN, METRICS);
        }
        return caller ? List.of(CALLER) : List.of();
    }
}
