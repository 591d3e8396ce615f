package dev.windlass.api.access;

import com.nimbusds.jose.KeySourceException;
import com.nimbusds.jose.jwk.JWK;
import com.nimbusds.jose.jwk.JWKSelector;
import com.nimbusds.jose.jwk.JWKSet;
import com.nimbusds.jose.jwk.source.JWKSetCacheRefreshEvaluator;
import com.nimbusds.jose.jwk.source.JWKSetSource;
import com.nimbusds.jose.jwk.source.JWKSetUnavailableException;
import com.nimbusds.jose.jwk.source.JWKSource;
import com.nimbusds.jose.jwk.source.JWKSourceBuilder;
import com.nimbusds.jose.jwk.source.RateLimitReachedException;
import com.nimbusds.jose.proc.SecurityContext;
import com.nimbusds.jose.util.DefaultResourceRetriever;
import com.nimbusds.jose.util.JSONObjectUtils;
import com.nimbusds.jose.util.ResourceRetriever;
import java.io.IOException;
import java.net.URI;
import java.text.ParseException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The issuer's signing keys. Nothing is fetched before the first token comes, so start-up never waits on the issuer. */
final class IssuerKeys implements JWKSource<SecurityContext> {
    /** The issuer is asked at most twice in this time, however many tokens name a key that is not known. */
    static final Duration RETRY = Duration.ofSeconds(5);

    private static final Duration FRESH = Duration.ofMinutes(5);
    private static final Duration KEPT_THROUGH_OUTAGE = Duration.ofHours(1);
    private static final int TIMEOUT_MILLIS = 4000;
    private static final int MAX_BYTES = 1 << 20;
    private static final Logger LOG = LoggerFactory.getLogger(IssuerKeys.class);

    private final ResourceRetriever http = new DefaultResourceRetriever(TIMEOUT_MILLIS, TIMEOUT_MILLIS, MAX_BYTES);
    private final OidcSettings settings;
    private final JWKSource<SecurityContext> cached;
    private volatile boolean issuerAnswered;

    IssuerKeys(OidcSettings settings) {
        this.settings = settings;
        cached = JWKSourceBuilder.create(new Download())
                .cache(FRESH.toMillis(), RETRY.toMillis())
                .refreshAheadCache(false)
                .rateLimited(RETRY.toMillis())
                .outageTolerant(KEPT_THROUGH_OUTAGE.toMillis())
                .build();
    }

    @Override
    public List<JWK> get(JWKSelector selector, SecurityContext context) throws KeySourceException {
        try {
            return cached.get(selector, context);
        } catch (RateLimitReachedException askedJustNow) {
            if (issuerAnswered) {
                // The keys of a moment ago lack this one: the token is at fault, and not the issuer.
                return List.of();
            }
            throw askedJustNow;
        }
    }

    private String keysAddress() throws IOException, ParseException {
        if (!settings.jwkSetUri().isBlank()) {
            return settings.jwkSetUri();
        }
        Map<String, Object> metadata = JSONObjectUtils.parse(
                fetch(settings.issuer().replaceFirst("/$", "") + "/.well-known/openid-configuration"));
        if (!settings.issuer().equals(metadata.get("issuer"))) {
            throw new IOException(
                    "it calls itself '%s', and the setting must match exactly".formatted(metadata.get("issuer")));
        }
        if (metadata.get("jwks_uri") instanceof String address
                && (address.startsWith("https://")
                        || (address.startsWith("http://") && settings.issuer().startsWith("http://")))) {
            return address;
        }
        throw new IOException("its metadata has no jwks_uri, or one that is less secure than the issuer");
    }

    private String fetch(String address) throws IOException {
        return http.retrieveResource(URI.create(address).toURL()).getContent();
    }

    private final class Download implements JWKSetSource<SecurityContext> {
        @Override
        public JWKSet getJWKSet(JWKSetCacheRefreshEvaluator refresh, long now, SecurityContext context)
                throws KeySourceException {
            try {
                JWKSet keys = JWKSet.parse(fetch(keysAddress()));
                issuerAnswered = true;
                return keys;
            } catch (IOException | ParseException | IllegalArgumentException failure) {
                issuerAnswered = false;
                LOG.warn("The signing keys of {} cannot be fetched: {}", settings.issuer(), failure.toString());
                throw new JWKSetUnavailableException("The issuer's keys cannot be fetched", failure);
            }
        }

        @Override
        public void close() {}
    }
}
