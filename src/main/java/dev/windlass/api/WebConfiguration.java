package dev.windlass.api;

import dev.windlass.model.json.Json;
import dev.windlass.model.json.StrictReader;
import dev.windlass.model.rules.Limits;
import java.lang.reflect.RecordComponent;
import java.util.List;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.boot.context.properties.bind.DataObjectPropertyName;
import org.springframework.boot.jackson.autoconfigure.JsonMapperBuilderCustomizer;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.env.Environment;
import org.springframework.format.FormatterRegistry;
import org.springframework.web.method.support.HandlerMethodArgumentResolver;
import org.springframework.web.servlet.config.annotation.InterceptorRegistry;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;
import tools.jackson.databind.node.ObjectNode;

@Configuration(proxyBeanMethods = false)
class WebConfiguration implements WebMvcConfigurer {
    private static final String LIMITS = "windlass.limits";

    @Bean
    JsonMapperBuilderCustomizer sharedJsonSettings() {
        return Json::configure;
    }

    /** The settings, over the defaults that the model states. One by one, as Spring binds no record with two constructors. */
    @Bean
    Limits limits(Environment settings) {
        Binder binder = Binder.get(settings);
        ObjectNode limits = Json.MAPPER.valueToTree(Limits.DEFAULT);
        for (RecordComponent limit : Limits.class.getRecordComponents()) {
            binder.bind(LIMITS + "." + DataObjectPropertyName.toDashedForm(limit.getName()), limit.getType())
                    .ifBound(value -> limits.set(limit.getName(), Json.MAPPER.valueToTree(value)));
        }
        return Json.MAPPER.treeToValue(limits, Limits.class);
    }

    @Bean
    StrictReader strictReader(Limits limits) {
        return new StrictReader(limits);
    }

    @Override
    public void addArgumentResolvers(List<HandlerMethodArgumentResolver> resolvers) {
        resolvers.add(new CallerResolver());
        resolvers.add(new PublicRootResolver());
    }

    @Override
    public void addFormatters(FormatterRegistry registry) {
        registry.addConverterFactory(new WireNameConverters());
    }

    @Override
    public void addInterceptors(InterceptorRegistry registry) {
        registry.addInterceptor(new UnknownParameters()).addPathPatterns("/api/**");
    }
}
