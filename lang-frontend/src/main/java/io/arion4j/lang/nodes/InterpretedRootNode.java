package io.arion4j.lang.nodes;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.TruffleLanguage;
import com.oracle.truffle.api.frame.FrameDescriptor;
import com.oracle.truffle.api.frame.FrameSlotKind;
import com.oracle.truffle.api.frame.MaterializedFrame;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.RootNode;
import com.oracle.truffle.api.source.SourceSection;

/** The root of a script or a method. A model is built once, so its tree is interpreted even where Truffle can compile. */
abstract class InterpretedRootNode extends RootNode {
    private final SourceSection section;
    private final String name;

    InterpretedRootNode(TruffleLanguage<?> language, int slots, SourceSection section, String name) {
        super(language, descriptor(slots));
        this.section = section;
        this.name = name;
    }

    private static FrameDescriptor descriptor(int slots) {
        FrameDescriptor.Builder builder = FrameDescriptor.newBuilder();
        builder.addSlots(slots, FrameSlotKind.Object);
        return builder.build();
    }

    abstract Object run(VirtualFrame frame);

    @Override
    public final Object execute(VirtualFrame frame) {
        return interpret(frame.materialize());
    }

    @TruffleBoundary
    private Object interpret(MaterializedFrame frame) {
        try {
            return run(frame);
        } catch (JumpNode.Return result) {
            return result.value;
        }
    }

    @Override
    public final SourceSection getSourceSection() {
        return section;
    }

    @Override
    public final String getName() {
        return name;
    }
}
