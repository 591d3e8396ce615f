package dev.windlass.api.access;

import java.net.URI;
import java.net.URISyntaxException;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.boot.diagnostics.FailureAnalyzedException;

/**
 * {@code windlass.access.oidc.*}.
 *
 * @param jwkSetUri where the signing keys are; empty asks the issuer
 * @param rolesClaim a claim's name, or a path of names joined by dots
 * @param callerRole empty admits every subject
 */
record OidcSettings(
        @DefaultValue("") String issuer,
        @DefaultValue("") String audience,
        @DefaultValue("") String jwkSetUri,
        @DefaultValue("roles") String rolesClaim,
        @DefaultValue("windlass-admin") String adminRole,
        @DefaultValue("") String callerRole) {
    boolean configured() {
        return !(issuer.isBlank() && audience.isBlank() && jwkSetUri.isBlank() && callerRole.isBlank());
    }

    void check() {
        if (!configured()) {
            return;
        }
        requireUrl("ISSUER", issuer);
        if (!jwkSetUri.isBlank()) {
            requireUrl("JWK_SET_URI", jwkSetUri);
        }
        if (audience.isBlank()) {
            throw new FailureAnalyzedException(
                    "WINDLASS_ACCESS_OIDC_AUDIENCE is not set, so a token meant for any other service would pass.",
                    "Set it to the aud claim of the tokens that the issuer makes for Windlass.");
        }
    }

    private static void requireUrl(String setting, String value) {
        if (!isWebAddress(value)) {
            throw new FailureAnalyzedException(
                    "WINDLASS_ACCESS_OIDC_%s is '%s', which is no URL.".formatted(setting, value),
                    "Give a URL such as https://login.example.com/realms/grid.");
        }
    }

    private static boolean isWebAddress(String value) {
        try {
            URI uri = new URI(value);
            return uri.getRawAuthority() != null && ("https".equals(uri.getScheme()) || "http".equals(uri.getScheme()));
        } catch (URISyntaxException malformed) {
            return false;
        }
    }
}
