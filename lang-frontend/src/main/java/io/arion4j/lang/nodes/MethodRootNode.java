package io.arion4j.lang.nodes;

import com.oracle.truffle.api.TruffleLanguage;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.source.SourceSection;
import io.arion4j.lang.context.ArionContext;
import io.arion4j.lang.context.Cell;
import io.arion4j.lang.runtime.function.Method;
import io.arion4j.lang.runtime.function.Strictness;
import io.arion4j.lang.runtime.value.Arguments;
import io.arion4j.lang.runtime.value.Type;
import java.util.ArrayList;
import java.util.List;

/** The body of a method. It is called with its captured cells and its {@link Arguments}. */
public final class MethodRootNode extends InterpretedRootNode {
    /** A variable's slot in the enclosing frame, and in this one. */
    public record Capture(int outer, int inner) {}

    private final List<Capture> captures;
    private final Locals locals;
    private final Forks forks = Forks.current();

    @Children
    private final ParameterNode[] parameters;

    @Child
    private ExpressionNode body;

    public MethodRootNode(
            TruffleLanguage<?> language,
            int slots,
            SourceSection section,
            String name,
            List<Capture> captures,
            Locals locals,
            List<ParameterNode> parameters,
            ExpressionNode body) {
        super(language, slots, section, name);
        this.captures = List.copyOf(captures);
        this.locals = locals;
        this.parameters = parameters.toArray(new ParameterNode[0]);
        this.body = body;
    }

    Method method(VirtualFrame enclosing, List<Type> types, Strictness strictness) {
        List<Cell> cells = new ArrayList<>();
        for (Capture capture : captures) {
            cells.add((Cell) enclosing.getObject(capture.outer()));
        }
        int required = 0;
        boolean variadic = false;
        for (ParameterNode parameter : parameters) {
            required += parameter.isRequired() ? 1 : 0;
            variadic |= parameter.isVariadic();
        }
        return new Method(getCallTarget(), types, required, variadic, cells, strictness);
    }

    @Override
    Object run(VirtualFrame frame) {
        List<?> cells = (List<?>) frame.getArguments()[0];
        Arguments arguments = (Arguments) frame.getArguments()[1];
        for (int i = 0; i < cells.size(); i++) {
            frame.setObject(captures.get(i).inner(), cells.get(i));
        }
        locals.create(frame);
        ArionContext context = ArionContext.get();
        context.enterCall();
        try {
            for (int i = 0; i < parameters.length; i++) {
                parameters[i].bind(frame, i, arguments);
            }
            arguments.requireKeywordsRead(getName());
            return forks.call(body, frame);
        } finally {
            context.leaveCall();
        }
    }
}
