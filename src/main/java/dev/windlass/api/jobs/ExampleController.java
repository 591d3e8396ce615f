package dev.windlass.api.jobs;

import static java.util.Objects.requireNonNull;
import static org.springframework.http.MediaType.APPLICATION_JSON_VALUE;

import dev.windlass.api.internal.PublicRoot;
import dev.windlass.job.Refusal;
import dev.windlass.model.DispatchCase;
import dev.windlass.model.Objective;
import dev.windlass.model.Request;
import dev.windlass.model.json.StrictReader;
import java.io.IOException;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.springframework.core.io.Resource;
import org.springframework.core.io.support.ResourcePatternResolver;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

/** The requests of {@code examples/}, ready to post. */
@RestController
@RequestMapping(ExampleController.PATH)
class ExampleController {
    static final String PATH = "/api/v1/examples";

    record Example(
            String name,
            @Nullable String title,
            Objective objective,
            int unitCount,
            int periodCount,
            int sourceCount,
            Links links) {}

    record Links(String self) {}

    record Examples(List<Example> items) {}

    private final SortedMap<String, byte[]> documents = new TreeMap<>();

    ExampleController(ResourcePatternResolver resources) throws IOException {
        for (Resource file : resources.getResources("classpath:examples/*.json")) {
            documents.put(requireNonNull(file.getFilename()).replace(".json", ""), file.getContentAsByteArray());
        }
    }

    @GetMapping
    Examples list(PublicRoot root) {
        return new Examples(
                documents.keySet().stream().map(name -> describe(name, root)).toList());
    }

    @GetMapping(path = "/{name}", produces = APPLICATION_JSON_VALUE)
    byte[] find(@PathVariable String name) {
        byte[] document = documents.get(name);
        if (document == null) {
            throw new Refusal(
                    Refusal.Kind.NOT_FOUND,
                    "There is no example '%s'. Take one of %s.".formatted(name, String.join(", ", documents.keySet())));
        }
        return document;
    }

    private Example describe(String name, PublicRoot root) {
        Request request = StrictReader.DEFAULT.read(find(name), Request.class);
        DispatchCase system = request.dispatchCase();
        return new Example(
                name,
                request.name(),
                request.study().objective(),
                system.units().size(),
                system.periods(),
                system.sourceCount(),
                new Links(root.resolve(PATH + "/" + name)));
    }
}
