package io.arion4j.lang.nodes;

import com.oracle.truffle.api.TruffleSafepoint;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.instrumentation.GenerateWrapper;
import com.oracle.truffle.api.instrumentation.InstrumentableNode;
import com.oracle.truffle.api.instrumentation.ProbeNode;
import com.oracle.truffle.api.instrumentation.StandardTags;
import com.oracle.truffle.api.instrumentation.Tag;
import com.oracle.truffle.api.nodes.Node;
import io.arion4j.lang.context.ArionContext;
import io.arion4j.lang.context.LocatedError;
import io.arion4j.lang.interop.Interop;
import io.arion4j.lang.model.Workspace;
import io.arion4j.lang.runtime.value.JuliaError;
import io.arion4j.lang.runtime.value.Limits;

/** A step that a host's statement limit counts, and at which the host can interrupt. Every loop's body is one. */
@GenerateWrapper
public abstract class StatementNode extends ExpressionNode implements InstrumentableNode {
    public static StatementNode of(ArionContext context, ExpressionNode body) {
        return new Step(context, body);
    }

    @Override
    public boolean isInstrumentable() {
        return true;
    }

    @Override
    public WrapperNode createWrapper(ProbeNode probe) {
        return new StatementNodeWrapper(this, probe);
    }

    @Override
    public boolean hasTag(Class<? extends Tag> tag) {
        return tag == StandardTags.StatementTag.class;
    }

    /** Instruments see a statement's value as the host would. */
    @GenerateWrapper.OutgoingConverter
    final Object forInstruments(Object value) {
        return Interop.export(value);
    }

    private static final class Step extends StatementNode {
        private final ArionContext context;
        private final Workspace workspace;

        @Child
        private ExpressionNode body;

        Step(ArionContext context, ExpressionNode body) {
            this.context = context;
            this.workspace = Workspace.of(context);
            this.body = body;
        }

        @Override
        public Object execute(VirtualFrame frame) {
            Node outer = context.statement();
            context.setStatement(this);
            try {
                TruffleSafepoint.poll(this);
                Object value = body.evaluate(frame);
                workspace.checkSize();
                context.meter().countStatement();
                return value;
            } catch (LocatedError e) {
                e.leave(getSourceSection());
                throw e;
            } catch (JuliaError e) {
                throw LocatedError.of(e, this);
            } catch (StackOverflowError | OutOfMemoryError e) {
                if (outer != null) {
                    throw e;
                }
                throw LocatedError.of(
                        e instanceof StackOverflowError
                                ? Limits.exceeded(
                                        "calls or values are nested too deeply for this thread's stack",
                                        "check that the recursion ends")
                                : Limits.outOfMemory(),
                        this);
            } finally {
                context.setStatement(outer);
            }
        }
    }
}
