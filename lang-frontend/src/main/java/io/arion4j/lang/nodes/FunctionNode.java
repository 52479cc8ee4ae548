package io.arion4j.lang.nodes;

import com.oracle.truffle.api.frame.VirtualFrame;
import io.arion4j.lang.runtime.function.Constructors;
import io.arion4j.lang.runtime.function.Method;
import io.arion4j.lang.runtime.function.Strictness;
import io.arion4j.lang.runtime.function.UserFunction;
import io.arion4j.lang.runtime.value.JuliaError;
import io.arion4j.lang.runtime.value.Singleton;
import io.arion4j.lang.runtime.value.Type;
import io.arion4j.lang.runtime.value.Values;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Creates a method, capturing its outer variables, and adds it to the named function or to a new anonymous one. */
public final class FunctionNode extends ExpressionNode {
    private final MethodRootNode root;
    private final Strictness strictness;
    private final boolean callsInstance;

    @Child
    private @Nullable VariableNode name;

    @Child
    private ExpressionNode types;

    /** {@code types} gives the tuple of the positional parameters' types. If {@code callsInstance}, the first is the struct to make callable. */
    public FunctionNode(
            @Nullable VariableNode name,
            MethodRootNode root,
            ExpressionNode types,
            Strictness strictness,
            boolean callsInstance) {
        this.strictness = strictness;
        this.callsInstance = callsInstance;
        this.name = name;
        this.root = root;
        this.types = types;
    }

    @Override
    public Object execute(VirtualFrame frame) {
        List<Type> parameterTypes = new ArrayList<>();
        for (Object type : Values.items(types.evaluate(frame))) {
            if (!(type instanceof Type known)) {
                throw Values.expected("a type", type, "");
            }
            parameterTypes.add(known);
        }
        Method method = root.method(frame, parameterTypes, strictness);
        if (callsInstance) {
            if (!(parameterTypes.getFirst().constructor() instanceof Constructors constructors)) {
                throw JuliaError.unsupported(
                        "making every " + parameterTypes.getFirst() + " callable", "define it for each struct");
            }
            constructors.ofInstances().add(method);
            return Singleton.NOTHING;
        }
        Object old = name == null ? null : name.cell(frame).get();
        if (old instanceof Type type) {
            if (!(type.constructor() instanceof Constructors constructors)) {
                throw JuliaError.unsupported("a constructor for " + type, "give the function a name of its own");
            }
            constructors.methods().add(method);
            return type;
        }
        UserFunction function = old instanceof UserFunction known ? known : new UserFunction(root.getName());
        function.add(method);
        if (name != null) {
            name.assign(frame, function);
        }
        return function;
    }
}
