package dev.windlass.api.access;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.JWSHeader;
import com.nimbusds.jose.crypto.MACSigner;
import com.nimbusds.jose.jwk.Curve;
import com.nimbusds.jose.jwk.JWK;
import com.nimbusds.jose.jwk.gen.ECKeyGenerator;
import com.nimbusds.jose.jwk.gen.RSAKeyGenerator;
import com.nimbusds.jwt.PlainJWT;
import com.nimbusds.jwt.SignedJWT;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.springframework.security.authentication.AuthenticationServiceException;
import org.springframework.security.oauth2.server.resource.InvalidBearerTokenException;

class OidcTokensTest {
    private TestIssuer issuer;
    private OidcTokens tokens;

    @BeforeEach
    void startIssuer() throws IOException, JOSEException {
        issuer = new TestIssuer();
        tokens = withRoles("roles", "");
    }

    @AfterEach
    void stopIssuer() {
        issuer.close();
    }

    @Test
    void issuerAudienceTimesAndSubjectAreAllChecked() {
        assertThat(tokens.identify(issuer.sign(issuer.claims("ada").audience(List.of("other", TestIssuer.AUDIENCE)))))
                .isEqualTo(new Identity("oidc:ada", List.of(Identity.CALLER)));

        assertRefused(issuer.sign(issuer.claims("ada").issuer(issuer.url() + "2")), "iss");
        assertRefused(issuer.sign(issuer.claims("ada").issuer(null)), "iss");
        assertRefused(issuer.sign(issuer.claims("ada").audience("billing")), "aud");
        assertRefused(issuer.sign(issuer.claims("ada").claim("aud", null)), "aud");
        assertRefused(issuer.sign(issuer.claims("ada").expirationTime(TestIssuer.inMinutes(-2))), "expired");
        assertRefused(issuer.sign(issuer.claims("ada").expirationTime(null)), "exp");
        assertRefused(issuer.sign(issuer.claims("ada").notBeforeTime(TestIssuer.inMinutes(30))), "before");
        for (String subject : new String[] {null, "", "a\0b", "a".repeat(256)}) {
            assertRefused(issuer.sign(issuer.claims(subject)), "sub");
        }
    }

    @Test
    void onlyTheIssuersOwnKeySigns() throws JOSEException {
        var symmetric = new SignedJWT(
                new JWSHeader(JWSAlgorithm.HS256), issuer.claims("ada").build());
        symmetric.sign(new MACSigner(issuer.key.toRSAKey().toPublicKey().getEncoded()));
        JWK namesake = new RSAKeyGenerator(2048).keyID(issuer.key.getKeyID()).generate();

        assertRefused(TestIssuer.sign(issuer.claims("ada"), namesake), "signed by the issuer");
        assertRefused(symmetric.serialize(), "signed by the issuer");
        assertRefused(new PlainJWT(issuer.claims("ada").build()).serialize(), "signed by the issuer");
        assertRefused("no.such.token", "signed by the issuer");
    }

    @Test
    void unknownKeysAreRefusedWithoutFloodingTheIssuer() throws JOSEException {
        String token = TestIssuer.sign(issuer.claims("ada"), ellipticKey());
        for (int attempt = 0; attempt < 100; attempt++) {
            assertRefused(token, "signed by the issuer");
        }
        assertThat(issuer.requests).hasValueLessThan(50);
    }

    @Test
    void aNewSigningKeyIsPickedUp() throws JOSEException {
        tokens.identify(issuer.sign(issuer.claims("ada")));
        issuer.key = ellipticKey();
        String token = issuer.sign(issuer.claims("ada"));

        await().atMost(Duration.ofMinutes(1))
                .ignoreException(InvalidBearerTokenException.class)
                .until(() -> tokens.identify(token).name().equals("oidc:ada"));
    }

    @Test
    void knownKeysOutlastTheIssuer() {
        tokens.identify(issuer.sign(issuer.claims("ada")));
        issuer.away = true;

        assertThat(tokens.identify(issuer.sign(issuer.claims("bo"))).name()).isEqualTo("oidc:bo");
    }

    @Test
    void anAbsentIssuerIsNeverBlamedOnTheToken() {
        issuer.away = true;
        String token = issuer.sign(issuer.claims("ada"));
        for (int attempt = 0; attempt < 5; attempt++) {
            assertThatThrownBy(() -> tokens.identify(token)).isInstanceOf(AuthenticationServiceException.class);
        }
    }

    @Test
    void keysMayBeFetchedFromAnotherAddressThanTheIssuers() {
        String outside = "https://login.example.com";
        tokens = new OidcTokens(
                new OidcSettings(outside, TestIssuer.AUDIENCE, issuer.url() + "/keys", "roles", "boss", ""));

        assertThat(tokens.identify(issuer.sign(issuer.claims("ada").issuer(outside)))
                        .name())
                .isEqualTo("oidc:ada");
    }

    @Test
    void rolesAreReadInTheFormsThatIssuersUse() {
        assertThat(roles("roles", "roles", List.of("boss"))).contains(Identity.ADMIN, Identity.CALLER);
        assertThat(roles("scope", "scope", "openid boss")).contains(Identity.ADMIN);
        assertThat(roles("realm_access.roles", "realm_access", Map.of("roles", List.of("boss"))))
                .contains(Identity.ADMIN);
        assertThat(roles("https://example.com/roles", "https://example.com/roles", List.of("boss")))
                .contains(Identity.ADMIN);
        assertThat(roles("roles", "roles", List.of("staff"))).containsExactly(Identity.CALLER);
        assertThat(roles("roles", "roles", List.of("bossy", "ADMIN"))).isEmpty();
        assertThat(roles("roles", "groups", List.of("boss"))).isEmpty();
    }

    private List<String> roles(String setting, String claim, Object value) {
        return withRoles(setting, "staff")
                .identify(issuer.sign(issuer.claims("ada").claim(claim, value)))
                .roles();
    }

    private OidcTokens withRoles(String claim, String callerRole) {
        return new OidcTokens(new OidcSettings(issuer.url(), TestIssuer.AUDIENCE, "", claim, "boss", callerRole));
    }

    private void assertRefused(String token, String reason) {
        assertThatThrownBy(() -> tokens.identify(token))
                .isInstanceOf(InvalidBearerTokenException.class)
                .hasMessageContaining(reason);
    }

    private static JWK ellipticKey() throws JOSEException {
        return new ECKeyGenerator(Curve.P_256).keyID("second").generate();
    }
}
