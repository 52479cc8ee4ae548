package io.arion4j.lang.nodes;

import com.oracle.truffle.api.TruffleLanguage;
import com.oracle.truffle.api.TruffleSafepoint;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.source.Source;
import io.arion4j.lang.context.ArionContext;
import io.arion4j.lang.context.Meter;
import io.arion4j.lang.runtime.value.Singleton;

/** What built-in functions run now and then, so that they count against a host's limit and can be interrupted. */
public final class EmptyStatement extends InterpretedRootNode {
    @Child
    private ExpressionNode body = new Pause(ArionContext.get().meter());

    public EmptyStatement(TruffleLanguage<?> language) {
        super(
                language,
                0,
                Source.newBuilder(ArionContext.LANGUAGE_ID, "", "built-in function")
                        .build()
                        .createSection(0, 0),
                "built-in function");
    }

    @Override
    Object run(VirtualFrame frame) {
        return body.execute(frame);
    }

    private static final class Pause extends StatementNode {
        private final Meter meter;

        Pause(Meter meter) {
            this.meter = meter;
        }

        @Override
        public Object execute(VirtualFrame frame) {
            TruffleSafepoint.poll(this);
            meter.countStatement();
            return Singleton.NOTHING;
        }
    }
}
