package io.arion4j.internal.search;

import io.arion4j.internal.bound.Node;
import io.arion4j.internal.bound.polyhedral.Bequest;
import io.arion4j.internal.wire.BequestCodec;
import io.arion4j.internal.wire.Subtree;
import io.arion4j.internal.wire.Task;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Turns open nodes into those of a message, and back. A node that travels with its LP is spared a start from the root's. */
final class Packing {
    /** A legacy that waits on the driver for its next task. */
    private static final class Packed implements Node.Legacy {
        final byte[] content;

        Packed(byte[] content) {
            this.content = content;
        }

        @Override
        public long bytes() {
            return 32L + content.length;
        }
    }

    private Packing() {}

    static List<Subtree> of(List<OpenNode> nodes, Task.Quota quota) {
        return Subtree.rationed(nodes.stream().map(Packing::subtreeOf), quota.legacyBytes());
    }

    private static Subtree subtreeOf(OpenNode node) {
        return new Subtree(
                node.bound, node.depth, node.volume, node.variable, node.splitAt, node.box, pack(node.legacy));
    }

    private static byte[] pack(Node.@Nullable Legacy legacy) {
        return switch (legacy) {
            case Packed packed -> packed.content;
            case Bequest bequest -> BequestCodec.encode(bequest);
            case null, default -> Subtree.NO_LEGACY;
        };
    }

    /** For the driver, which only passes the legacy on. */
    static OpenNode stored(Subtree subtree, MemoryPressure pressure) {
        boolean keeps = subtree.legacy().length > 0 && pressure == MemoryPressure.NONE;
        return open(subtree, keeps ? new Packed(subtree.legacy()) : null);
    }

    /** For a task. A node that has no legacy gets the root's. */
    static OpenNode unpacked(Subtree subtree, Node.@Nullable Legacy rootLegacy) {
        return open(
                subtree,
                subtree.legacy().length > 0 && rootLegacy instanceof Bequest root
                        ? BequestCodec.decode(subtree.legacy(), root)
                        : rootLegacy);
    }

    private static OpenNode open(Subtree subtree, Node.@Nullable Legacy legacy) {
        OpenNode node = new OpenNode(
                subtree.bound(),
                subtree.depth(),
                subtree.box(),
                subtree.variable(),
                subtree.splitAt(),
                subtree.volume());
        node.legacy = legacy;
        return node;
    }
}
