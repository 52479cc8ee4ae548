package io.arion4j.internal.wire;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;

/**
 * An open node on its way: bounded, and with its split chosen.
 *
 * @param volume its share of the domain
 * @param box the lower ends, then the upper ends
 * @param legacy from {@link BequestCodec}, or empty
 */
@SuppressWarnings("ArrayRecordComponent") // The boxes are shared with the search.
public record Subtree(
        double bound, int depth, double volume, int variable, double splitAt, double[] box, byte[] legacy) {
    public static final byte[] NO_LEGACY = {};

    /** The first nodes keep their legacies, as far as those fit in so many bytes. The others are not held in memory. */
    public static List<Subtree> rationed(Stream<Subtree> nodes, long legacyBytes) {
        List<Subtree> kept = new ArrayList<>();
        long left = legacyBytes;
        for (Iterator<Subtree> each = nodes.iterator(); each.hasNext(); ) {
            Subtree node = each.next();
            left -= node.legacy.length;
            kept.add(
                    left >= 0
                            ? node
                            : new Subtree(
                                    node.bound,
                                    node.depth,
                                    node.volume,
                                    node.variable,
                                    node.splitAt,
                                    node.box,
                                    NO_LEGACY));
        }
        return kept;
    }

    /** Neighbours share most ends. So each byte of flags tells which of eight ends differ from the last box's and follow. */
    static void write(List<Subtree> nodes, Encoder out) {
        double[] last = new double[nodes.isEmpty() ? 0 : nodes.getFirst().box.length];
        out.whole(last.length).list(nodes, node -> {
            out.real(node.bound).whole(node.depth).real(node.volume);
            out.whole(node.variable).real(node.splitAt);
            for (int first = 0; first < last.length; first += Byte.SIZE) {
                int changed = 0;
                for (int j = first; j < Math.min(last.length, first + Byte.SIZE); j++) {
                    changed |= Double.compare(node.box[j], last[j]) == 0 ? 0 : 1 << (j - first);
                }
                for (out.octet(changed); changed != 0; changed &= changed - 1) {
                    int j = first + Integer.numberOfTrailingZeros(changed);
                    last[j] = node.box[j];
                    out.real(last[j]);
                }
            }
            out.bytes(node.legacy);
        });
    }

    static List<Subtree> read(Decoder in) {
        double[] last = new double[in.whole()];
        return in.list(() ->
                new Subtree(in.real(), in.whole(), in.real(), in.whole(), in.real(), readBox(in, last), in.bytes()));
    }

    private static double[] readBox(Decoder in, double[] last) {
        for (int first = 0; first < last.length; first += Byte.SIZE) {
            for (int changed = in.octet(); changed != 0; changed &= changed - 1) {
                last[first + Integer.numberOfTrailingZeros(changed)] = in.real();
            }
        }
        return last.clone();
    }
}
