package dev.windlass.api.access;

import static org.springframework.security.web.servlet.util.matcher.PathPatternRequestMatcher.pathPattern;

import jakarta.servlet.DispatcherType;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.beans.factory.config.BeanFactoryPostProcessor;
import org.springframework.boot.security.autoconfigure.actuate.web.servlet.EndpointRequest;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.annotation.Order;
import org.springframework.core.env.Environment;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.config.annotation.web.configurers.AbstractHttpConfigurer;
import org.springframework.security.config.http.SessionCreationPolicy;
import org.springframework.security.config.observation.SecurityObservationSettings;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.security.web.authentication.AnonymousAuthenticationFilter;
import org.springframework.security.web.util.matcher.OrRequestMatcher;
import org.springframework.web.filter.CorsFilter;

/** Who may reach which route. Which jobs a caller then sees is up to the queries in {@code job}. */
@Configuration(proxyBeanMethods = false)
class AccessConfiguration {
    private static final Logger LOG = LoggerFactory.getLogger(AccessConfiguration.class);

    /** Runs before any other bean is made, so that a refusal to start leaves the database untouched. */
    @Bean
    static BeanFactoryPostProcessor accessCheck(Environment settings) {
        return beans -> {
            AccessPolicy policy = AccessPolicy.of(settings);
            if (policy.exposure() == Exposure.OPEN) {
                LOG.warn("WINDLASS_ACCESS_ALLOW_UNAUTHENTICATED is true: whoever reaches the service is its admin");
            }
            beans.registerSingleton("accessPolicy", policy);
        };
    }

    /** Even an observation that is switched off wraps every filter of every request. */
    @Bean
    static SecurityObservationSettings securityObservations() {
        return SecurityObservationSettings.noObservations();
    }

    @Bean
    @Order(1)
    SecurityFilterChain health(HttpSecurity http, AccessPolicy policy) {
        return open(http.securityMatcher(EndpointRequest.to("health")), policy);
    }

    @Bean
    @Order(2)
    SecurityFilterChain actuator(HttpSecurity http, AccessPolicy policy) {
        http.securityMatcher(new OrRequestMatcher(EndpointRequest.toAnyEndpoint(), pathPattern("/actuator/**")));
        if (!policy.guardsMetrics()) {
            return open(http, policy);
        }
        return guarded(http, policy)
                .authorizeHttpRequests(requests -> requests.requestMatchers(EndpointRequest.to("prometheus"))
                        .hasRole(Identity.METRICS)
                        .anyRequest()
                        .hasRole(Identity.ADMIN))
                .build();
    }

    @Bean
    @Order(3)
    SecurityFilterChain api(HttpSecurity http, AccessPolicy policy) {
        http.securityMatcher("/api/**");
        if (!policy.guardsApi()) {
            return open(http, policy);
        }
        return guarded(http, policy)
                .authorizeHttpRequests(requests -> requests.anyRequest().hasRole(Identity.CALLER))
                .build();
    }

    /** The console and the API page: files that hold no one's data. */
    @Bean
    @Order(4)
    SecurityFilterChain pages(HttpSecurity http, AccessPolicy policy) {
        return open(http, policy);
    }

    private static SecurityFilterChain open(HttpSecurity http, AccessPolicy policy) {
        return common(http, policy)
                .authorizeHttpRequests(requests -> requests.anyRequest().permitAll())
                .build();
    }

    private static HttpSecurity guarded(HttpSecurity http, AccessPolicy policy) {
        var challenges = new Challenges(policy);
        return common(http, policy)
                .addFilterBefore(new CredentialFilter(policy, challenges), AnonymousAuthenticationFilter.class)
                .exceptionHandling(failures ->
                        failures.authenticationEntryPoint(challenges).accessDeniedHandler(challenges))
                // This only finishes a request that was let in.
                .authorizeHttpRequests(requests ->
                        requests.dispatcherTypeMatchers(DispatcherType.ERROR).permitAll());
    }

    /** No cookie is ever set or read, so there is no session to forge a request in. */
    private static HttpSecurity common(HttpSecurity http, AccessPolicy policy) {
        return http.csrf(AbstractHttpConfigurer::disable)
                .logout(AbstractHttpConfigurer::disable)
                .sessionManagement(sessions -> sessions.sessionCreationPolicy(SessionCreationPolicy.STATELESS))
                .headers(ResponseHeaders::configure)
                .cors(cors -> cors.configurationSource(policy.origins()))
                .addFilterBefore(new ForeignSiteFilter(policy), CorsFilter.class);
    }
}
