package dev.windlass.api;

import static java.util.Objects.requireNonNull;

import dev.windlass.api.internal.PublicRoot;
import jakarta.servlet.http.HttpServletRequest;
import org.jspecify.annotations.Nullable;
import org.springframework.core.MethodParameter;
import org.springframework.web.bind.support.WebDataBinderFactory;
import org.springframework.web.context.request.NativeWebRequest;
import org.springframework.web.method.support.HandlerMethodArgumentResolver;
import org.springframework.web.method.support.ModelAndViewContainer;

/** Gives a route the {@link PublicRoot} for its links, which it may need after the request has left its thread. */
final class PublicRootResolver implements HandlerMethodArgumentResolver {
    @Override
    public boolean supportsParameter(MethodParameter parameter) {
        return parameter.getParameterType() == PublicRoot.class;
    }

    @Override
    public PublicRoot resolveArgument(
            MethodParameter parameter,
            @Nullable ModelAndViewContainer views,
            NativeWebRequest request,
            @Nullable WebDataBinderFactory binders) {
        return PublicRoot.of(requireNonNull(request.getNativeRequest(HttpServletRequest.class)));
    }
}
