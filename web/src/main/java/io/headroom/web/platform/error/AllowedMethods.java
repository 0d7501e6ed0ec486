package io.headroom.web.platform.error;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jboss.resteasy.reactive.server.core.CurrentRequestManager;
import org.jboss.resteasy.reactive.server.handlers.ClassRoutingHandler;

/** Finds the methods that an address takes, which RFC 9110 requires of a 405 and Quarkus REST leaves out. */
final class AllowedMethods {
    private AllowedMethods() {}

    static String at(String path) {
        Set<String> methods = new TreeSet<>(Set.of("OPTIONS"));

        // Every resource class has the path "/", so each method's mapper matches whole paths.
        CurrentRequestManager.get().getDeployment().getClassMappers().stream()
                .flatMap(classes -> Stream.of(classes.value.handlers))
                .filter(ClassRoutingHandler.class::isInstance)
                .flatMap(handler -> ((ClassRoutingHandler) handler).getMappers().entrySet().stream())
                .filter(mapper -> mapper.getKey() != null && mapper.getValue().map(path) != null)
                .forEach(mapper -> methods.addAll(
                        mapper.getKey().equals("GET") ? List.of("GET", "HEAD") : List.of(mapper.getKey())));
        return String.join(", ", methods);
    }
}
