package dev.windlass.api;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.windlass.model.json.Spelling;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.net.URLDecoder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.core.MethodParameter;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.servlet.HandlerInterceptor;
import org.springframework.web.util.UriUtils;

/** Names the query parameters that a route does not take. Release 1 let them pass, so they cannot be refused. */
final class UnknownParameters implements HandlerInterceptor {
    private static final Logger LOG = LoggerFactory.getLogger(UnknownParameters.class);

    private static final String HEADER = "Windlass-Ignored-Parameters";

    /** These keep the answer's headers within a proxy's buffer. */
    private static final int MOST_NAMED = 20;

    private static final int LONGEST_NAME = 64;

    @Override
    public boolean preHandle(HttpServletRequest request, HttpServletResponse response, Object handler) {
        String query = request.getQueryString();
        if (query == null
                || request.getDispatcherType() != DispatcherType.REQUEST
                || !(handler instanceof HandlerMethod route)
                || readsItsOwnQuery(route)) {
            return true;
        }
        List<String> known = parametersOf(route);
        // From the query itself: asked for its parameters, Tomcat would consume a body that is labelled as a form.
        List<String> unknown = Arrays.stream(query.split("&"))
                .map(pair -> decoded(pair.split("=", 2)[0]))
                .filter(name -> !name.isEmpty() && !known.contains(name))
                .distinct()
                .limit(MOST_NAMED)
                .toList();
        if (!unknown.isEmpty()) {
            response.setHeader(
                    HEADER, unknown.stream().map(UnknownParameters::shown).collect(Collectors.joining(", ")));
            // Never the values, which may be credentials that a client has put in the wrong place.
            LOG.warn(
                    "{} {} ignored unknown parameters: {}",
                    request.getMethod(),
                    request.getRequestURI(),
                    unknown.stream().map(name -> withHint(name, known)).collect(Collectors.joining(", ")));
        }
        return true;
    }

    /** The imports do, and refuse an option that they do not know. */
    private static boolean readsItsOwnQuery(HandlerMethod route) {
        return Arrays.asList(route.getMethod().getParameterTypes()).contains(HttpServletRequest.class);
    }

    private static List<String> parametersOf(HandlerMethod route) {
        List<String> names = new ArrayList<>();
        for (MethodParameter parameter : route.getMethodParameters()) {
            RequestParam declared = parameter.getParameterAnnotation(RequestParam.class);
            if (declared != null) {
                names.add(declared.name().isEmpty() ? parameter.getParameter().getName() : declared.name());
            }
        }
        return names;
    }

    private static String decoded(String name) {
        try {
            return URLDecoder.decode(name, UTF_8);
        } catch (IllegalArgumentException malformed) {
            return name;
        }
    }

    private static String shown(String name) {
        String encoded = UriUtils.encode(name, UTF_8);
        return encoded.substring(0, Math.min(encoded.length(), LONGEST_NAME));
    }

    private static String withHint(String name, List<String> known) {
        return shown(name)
                + Spelling.closest(name, known)
                        .map(meant -> " (did you mean " + meant + "?)")
                        .orElse("");
    }
}
