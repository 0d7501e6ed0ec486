package io.headroom.web.platform.page;

import io.quarkus.qute.EngineConfiguration;
import io.quarkus.qute.EvalContext;
import io.quarkus.qute.Mapper;
import io.quarkus.qute.ResolutionContext;
import io.quarkus.qute.Results;
import io.quarkus.qute.ValueResolver;
import java.util.concurrent.CompletionStage;
import org.jspecify.annotations.Nullable;

/**
 * Finds a template's variable in the scopes around a loop, a let or a tag. It gives what Qute would, only sooner: in each
 * scope that lacks the variable, Qute first asks every one of its several hundred resolvers.
 */
@EngineConfiguration
public class OuterScopeLookup implements ValueResolver {
    /** Just below Qute's own resolver for a scope's variables. */
    private static final int PRIORITY = 14;

    @Override
    public int getPriority() {
        return PRIORITY;
    }

    @Override
    @SuppressWarnings("ReferenceEquality") // The base is the scope itself only for the first name of an expression.
    public boolean appliesTo(EvalContext context) {
        return context.getBase() instanceof Mapper
                && context.getParams().isEmpty()
                && context.getBase() == context.resolutionContext().getData();
    }

    @Override
    public CompletionStage<Object> resolve(EvalContext context) {
        return find(context.getName(), context.resolutionContext());
    }

    private static CompletionStage<Object> find(String name, @Nullable ResolutionContext scope) {
        Object data = scope == null ? null : scope.getData();
        if (scope == null || (data != null && !(data instanceof Mapper))) {
            return Results.notFound(name);
        }
        if (data instanceof Mapper variables && variables.appliesTo(name)) {
            CompletionStage<Object> found = variables.getAsync(name);
            return found.thenCompose(value -> Results.isNotFound(value) ? find(name, scope.getParent()) : found);
        }
        return find(name, scope.getParent());
    }
}
