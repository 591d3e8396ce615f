package dev.windlass.api.access;

import dev.windlass.testing.Api;
import dev.windlass.testing.Reply;
import io.swagger.v3.oas.models.parameters.Parameter;
import io.swagger.v3.parser.OpenAPIV3Parser;
import io.swagger.v3.parser.core.models.ParseOptions;
import java.net.http.HttpRequest;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** An operation of {@code openapi.yaml}. Tests that run over all of them cover a new route from its first day. */
record Route(String method, String template, List<Parameter> parameters) {
    static List<Route> all() {
        var options = new ParseOptions();
        options.setResolve(true);
        List<Route> routes = new ArrayList<>();
        new OpenAPIV3Parser()
                .read("openapi.yaml", null, options)
                .getPaths()
                .forEach((template, path) -> path.readOperationsMap()
                        .forEach((method, operation) -> routes.add(new Route(
                                method.name(),
                                template,
                                Stream.of(path.getParameters(), operation.getParameters())
                                        .filter(Objects::nonNull)
                                        .flatMap(List::stream)
                                        .toList()))));
        return routes;
    }

    /** Calls it without a body. Required parameters other than the id take a value that the contract suggests. */
    Reply call(Api api, String id) {
        String path = template.replace("{id}", id);
        var query = new StringBuilder();
        for (Parameter parameter : parameters) {
            String slot = "{" + parameter.getName() + "}";
            if (path.contains(slot)) {
                path = path.replace(slot, sample(parameter));
            } else if ("query".equals(parameter.getIn()) && Boolean.TRUE.equals(parameter.getRequired())) {
                query.append(query.isEmpty() ? '?' : '&')
                        .append(parameter.getName())
                        .append('=')
                        .append(sample(parameter));
            }
        }
        return api.send(method, path + query, HttpRequest.BodyPublishers.noBody());
    }

    private static String sample(Parameter parameter) {
        if (parameter.getExample() != null) {
            return parameter.getExample().toString();
        }
        List<?> choices = parameter.getSchema().getEnum();
        return choices == null ? "0" : choices.get(0).toString();
    }

    @Override
    public String toString() {
        return method + " " + template;
    }
}
