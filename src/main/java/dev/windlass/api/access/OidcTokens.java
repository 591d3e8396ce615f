package dev.windlass.api.access;

import com.nimbusds.jose.KeySourceException;
import java.util.Collection;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.security.authentication.AuthenticationServiceException;
import org.springframework.security.oauth2.core.DelegatingOAuth2TokenValidator;
import org.springframework.security.oauth2.jose.jws.SignatureAlgorithm;
import org.springframework.security.oauth2.jwt.Jwt;
import org.springframework.security.oauth2.jwt.JwtAudienceValidator;
import org.springframework.security.oauth2.jwt.JwtException;
import org.springframework.security.oauth2.jwt.JwtIssuerValidator;
import org.springframework.security.oauth2.jwt.JwtTimestampValidator;
import org.springframework.security.oauth2.jwt.JwtValidationException;
import org.springframework.security.oauth2.jwt.NimbusJwtDecoder;
import org.springframework.security.oauth2.server.resource.InvalidBearerTokenException;

/** Checks a bearer token's signature, issuer, audience and expiry, and reads its subject and roles. */
final class OidcTokens {
    /** OpenID Connect caps a subject at 255 characters. */
    private static final Pattern SUBJECT = Pattern.compile("\\P{Cc}{1,255}");

    private final OidcSettings settings;
    private final NimbusJwtDecoder decoder;

    OidcTokens(OidcSettings settings) {
        this.settings = settings;
        decoder = NimbusJwtDecoder.withJwkSource(new IssuerKeys(settings))
                .jwsAlgorithms(publicKeyOnly -> publicKeyOnly.addAll(EnumSet.allOf(SignatureAlgorithm.class)))
                .build();
        var expiry = new JwtTimestampValidator();
        expiry.setAllowEmptyExpiryClaim(false);
        decoder.setJwtValidator(new DelegatingOAuth2TokenValidator<>(
                expiry, new JwtIssuerValidator(settings.issuer()), new JwtAudienceValidator(settings.audience())));
    }

    Identity identify(String token) {
        Jwt jwt = decode(token);
        String subject = jwt.getSubject();
        if (subject == null || !SUBJECT.matcher(subject).matches()) {
            throw new InvalidBearerTokenException("The token needs a sub claim of 1 to 255 printable characters.");
        }
        Collection<?> roles = roles(claim(jwt.getClaims(), settings.rolesClaim()));
        return Identity.ofSubject(
                subject,
                settings.callerRole().isBlank() || roles.contains(settings.callerRole()),
                !settings.adminRole().isBlank() && roles.contains(settings.adminRole()));
    }

    private Jwt decode(String token) {
        try {
            return decoder.decode(token);
        } catch (JwtValidationException invalid) {
            throw new InvalidBearerTokenException("The token is refused: %s."
                    .formatted(invalid.getErrors().iterator().next().getDescription()));
        } catch (JwtException failure) {
            if (failure.getCause() instanceof KeySourceException) {
                throw new AuthenticationServiceException(
                        "The issuer's signing keys cannot be fetched, so the token cannot be checked. Try again shortly.");
            }
            throw new InvalidBearerTokenException("The token is not a JWT signed by the issuer.");
        }
    }

    /** The whole name comes first, since some issuers name claims by URL. */
    private static @Nullable Object claim(Map<?, ?> claims, String path) {
        int dot = path.indexOf('.');
        if (claims.containsKey(path) || dot < 0) {
            return claims.get(path);
        }
        return claims.get(path.substring(0, dot)) instanceof Map<?, ?> inner
                ? claim(inner, path.substring(dot + 1))
                : null;
    }

    /** A list, or words in one string as {@code scope} has them. */
    private static Collection<?> roles(@Nullable Object claim) {
        if (claim instanceof String words) {
            return List.of(words.split(" ", -1));
        }
        return claim instanceof Collection<?> list ? list : List.of();
    }
}
