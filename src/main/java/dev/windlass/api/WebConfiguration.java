package dev.windlass.api;

import dev.windlass.model.json.Json;
import dev.windlass.model.json.StrictReader;
import dev.windlass.model.rules.Limits;
import java.util.ArrayList;
import java.util.List;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.boot.context.properties.source.ConfigurationPropertySource;
import org.springframework.boot.context.properties.source.ConfigurationPropertySources;
import org.springframework.boot.context.properties.source.MapConfigurationPropertySource;
import org.springframework.boot.jackson.autoconfigure.JsonMapperBuilderCustomizer;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.env.Environment;
import org.springframework.format.FormatterRegistry;
import org.springframework.web.method.support.HandlerMethodArgumentResolver;
import org.springframework.web.servlet.config.annotation.ViewControllerRegistry;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;

@Configuration(proxyBeanMethods = false)
class WebConfiguration implements WebMvcConfigurer {
    private static final String LIMITS = "windlass.limits";

    @Bean
    JsonMapperBuilderCustomizer sharedJsonSettings() {
        return Json::configure;
    }

    /** The settings, over the defaults that the model states. */
    @Bean
    Limits limits(Environment settings) {
        var defaults = new MapConfigurationPropertySource();
        Json.MAPPER
                .readTree(Json.MAPPER.writeValueAsString(Limits.DEFAULT))
                .properties()
                .forEach(limit -> defaults.put(
                        LIMITS + "." + limit.getKey(), limit.getValue().asString()));
        List<ConfigurationPropertySource> sources = new ArrayList<>();
        ConfigurationPropertySources.get(settings).forEach(sources::add);
        sources.add(defaults);
        return new Binder(sources).bind(LIMITS, Limits.class).get();
    }

    @Bean
    StrictReader strictReader(Limits limits) {
        return new StrictReader(limits);
    }

    @Override
    public void addArgumentResolvers(List<HandlerMethodArgumentResolver> resolvers) {
        resolvers.add(new CallerResolver());
    }

    @Override
    public void addFormatters(FormatterRegistry registry) {
        registry.addConverterFactory(new WireNameConverters());
    }

    @Override
    public void addViewControllers(ViewControllerRegistry registry) {
        registry.addRedirectViewController("/docs", "/docs/index.html");
        registry.addRedirectViewController("/docs/", "/docs/index.html");
    }
}
