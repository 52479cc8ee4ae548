package io.arion4j.lang.nodes;

import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.Node;
import com.oracle.truffle.api.source.SourceSection;
import io.arion4j.internal.ir.ModelException;
import io.arion4j.internal.option.OptionException;
import io.arion4j.lang.context.LocatedError;
import io.arion4j.lang.runtime.value.JuliaError;

/** A piece of a script that has a value. Errors that arise in it are located here. */
public abstract class ExpressionNode extends Node {
    private int start;
    private int length;

    /** Computes the value. Callers use {@link #evaluate}. */
    public abstract Object execute(VirtualFrame frame);

    public final Object evaluate(VirtualFrame frame) {
        try {
            return execute(frame);
        } catch (JuliaError | ModelException | OptionException e) {
            throw LocatedError.of(e, this);
        }
    }

    public final void setSpan(int from, int to) {
        start = from;
        length = to - from;
    }

    @Override
    public SourceSection getSourceSection() {
        return getRootNode().getSourceSection().getSource().createSection(start, length);
    }
}
