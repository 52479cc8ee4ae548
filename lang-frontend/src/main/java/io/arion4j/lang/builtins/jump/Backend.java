package io.arion4j.lang.builtins.jump;

import io.arion4j.internal.run.Progress;
import io.arion4j.lang.model.JumpModel;
import io.arion4j.lang.runtime.value.JuliaError;
import io.arion4j.lang.runtime.value.JuliaObject;
import io.arion4j.lang.runtime.value.Type;

/** What {@code backend(model)} gives: enough of EAGO's private structure to read a solve's statistics from it. */
record Backend(JumpModel model) implements JuliaObject {
    @Override
    public Object field(String name) {
        return switch (name) {
            case "optimizer", "model", "_global_optimizer" -> this;
            case "_run_time" -> progress().seconds();
            case "_iteration_count" -> progress().iteration();
            case "_maximum_node_id" -> progress().nodes();
            case "_node_count" -> progress().openNodes();
            case "_global_lower_bound" ->
                (model.maximizes() ? -1 : 1) * progress().bound();
            case "_global_upper_bound" ->
                (model.maximizes() ? -1 : 1) * progress().objective();
            default ->
                throw JuliaError.unsupported(
                        "EAGO's internal field " + name, "use JuMP's queries, such as solve_time and node_count");
        };
    }

    private Progress progress() {
        return model.requireOutcome().result().progress();
    }

    @Override
    public Type type() {
        return Type.of("MOI.ModelLike");
    }

    @Override
    public String show() {
        return "the optimizer of a JuMP model";
    }
}
