package io.arion4j.internal.wire;

import io.arion4j.internal.bound.polyhedral.Bequest;
import io.arion4j.internal.bound.polyhedral.lifted.Cut;
import java.util.List;

/**
 * What a node needs to start from its parent's LP on another machine: the cuts, the basis, and the split that was chosen.
 * The LP's columns follow from the presolved model and the options, so they are the same there.
 */
public final class BequestCodec {
    private BequestCodec() {}

    public static byte[] encode(Bequest bequest) {
        Encoder out = new Encoder();
        out.list(
                bequest.inheritance.cuts(),
                cut -> out.wholes(cut.columns)
                        .reals(cut.weights)
                        .real(cut.level)
                        .whole(cut.slot));
        out.bytes(bequest.inheritance.basis).real(bequest.bound);
        Bequest.Choice choice = bequest.choice;
        out.flag(choice != null);
        if (choice != null) {
            out.whole(choice.variable()).real(choice.value());
        }
        return out.finish();
    }

    /** The ranges, and what holds in the whole tree, are taken from the root's. */
    public static Bequest decode(byte[] bytes, Bequest root) {
        Decoder in = new Decoder(bytes);
        List<Cut> cuts = in.list(() -> new Cut(in.wholes(), in.reals(), in.real(), in.whole()));
        return root.forDescendant(
                root.inheritance.withLp(cuts, in.bytes()),
                in.real(),
                in.flag() ? new Bequest.Choice(in.whole(), in.real()) : null);
    }
}
