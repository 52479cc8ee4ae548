package io.arion4j.lang.nodes;

import com.oracle.truffle.api.TruffleLanguage;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.source.Source;
import io.arion4j.lang.context.ArionContext;
import io.arion4j.lang.interop.Interop;

/** The top level of a script. */
public final class ScriptRootNode extends InterpretedRootNode {
    private final boolean forHost;

    @Child
    private ExpressionNode body;

    /** If {@code forHost}, the result is an interop value. */
    public ScriptRootNode(TruffleLanguage<?> language, int slots, Source source, ExpressionNode body, boolean forHost) {
        super(language, slots, source.createSection(0, source.getLength()), source.getName());
        this.body = body;
        this.forHost = forHost;
    }

    @Override
    Object run(VirtualFrame frame) {
        Object value;
        try {
            value = body.evaluate(frame);
        } catch (JumpNode.Return early) {
            value = early.value;
        }
        ArionContext context = ArionContext.get();
        if (context.isInteractive()) {
            context.globals().cell("ans").set(value);
        }
        return forHost ? Interop.export(value) : value;
    }
}
