package dev.windlass.deployment;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.introspect.Annotated;
import com.fasterxml.jackson.databind.introspect.JacksonAnnotationIntrospector;
import com.marcnuri.helm.Helm;
import com.marcnuri.helm.TemplateCommand;
import io.fabric8.kubernetes.api.model.HasMetadata;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.Yaml;

/** What Helm makes of the chart. */
public final class Rendering {
    static final Helm CHART = new Helm(Path.of("helm"));

    /** Helm's lint knows no Kubernetes schema. With the models' catch-all turned off, a misspelt field fails here. */
    private static final ObjectMapper STRICT = new ObjectMapper()
            .setAnnotationIntrospector(new JacksonAnnotationIntrospector() {
                @Override
                public Boolean hasAnySetter(Annotated member) {
                    return false;
                }
            });

    private final List<Map<?, ?>> documents = new ArrayList<>();

    private Rendering(TemplateCommand command) {
        var options = new LoaderOptions();
        options.setAllowDuplicateKeys(false);
        for (Object document :
                new Yaml(options).loadAll(command.withName("grid").call())) {
            if (document != null) {
                documents.add((Map<?, ?>) document);
            }
        }
    }

    /** Each value as for {@code --set}. */
    public static Rendering with(String... values) {
        TemplateCommand command = CHART.template();
        for (String value : values) {
            command.set(value.substring(0, value.indexOf('=')), value.substring(value.indexOf('=') + 1));
        }
        return new Rendering(command);
    }

    public static Rendering withEveryOption() {
        return new Rendering(
                CHART.template().withValuesFile(Path.of("src/test/resources/deployment/every-option.yaml")));
    }

    List<String> kinds() {
        return documents.stream().map(document -> (String) document.get("kind")).toList();
    }

    List<Map<?, ?>> untyped(String kind) {
        return documents.stream()
                .filter(document -> kind.equals(document.get("kind")))
                .toList();
    }

    <T extends HasMetadata> List<T> all(Class<T> type) {
        return untyped(type.getSimpleName()).stream()
                .map(document -> STRICT.convertValue(document, type))
                .toList();
    }

    /** @param suffix of its name, after the release's */
    public <T extends HasMetadata> T one(Class<T> type, String suffix) {
        return all(type).stream()
                .filter(resource -> resource.getMetadata().getName().equals("grid-windlass" + suffix))
                .findFirst()
                .orElseThrow();
    }
}
