package io.arion4j.lang.nodes;

import com.oracle.truffle.api.frame.VirtualFrame;
import io.arion4j.lang.context.ArionContext;
import io.arion4j.lang.context.Cell;
import io.arion4j.lang.context.Globals;

/** {@code module}: a block that runs among top-level names of its own. */
public final class ModuleNode extends ExpressionNode {
    private final Globals module;
    private final Cell name;

    @Child
    private ExpressionNode body;

    public ModuleNode(Globals module, Cell name, ExpressionNode body) {
        this.module = module;
        this.name = name;
        this.body = body;
    }

    @Override
    public Object execute(VirtualFrame frame) {
        ArionContext context = ArionContext.get();
        name.set(module);
        Globals outer = context.enterModule(module);
        try {
            body.evaluate(frame);
        } finally {
            context.enterModule(outer);
        }
        return module;
    }
}
