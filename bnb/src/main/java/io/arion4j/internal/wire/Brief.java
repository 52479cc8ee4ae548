package io.arion4j.internal.wire;

import io.arion4j.internal.presolve.Component;
import io.arion4j.internal.presolve.Presolved;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/**
 * What an executor gets once for a solve: enough to repeat the driver's presolve.
 *
 * @param problem from {@link ProblemCodec}
 * @param options the name and value of each option that is set
 * @param groups the variables that presolve keeps together
 * @param asFirstReleased whether presolve is that of the first release, for the sake of a checkpoint
 * @param digest of the presolved model, to which the driver's nodes refer
 */
@SuppressWarnings("ArrayRecordComponent")
public record Brief(
        byte[] problem,
        List<Map.Entry<String, String>> options,
        List<int[]> groups,
        boolean asFirstReleased,
        long digest) {

    /** Tells whether two machines have come to the same components. */
    public static long digestOf(Presolved presolved) {
        long digest = 0;
        for (Component part : presolved.components()) {
            Object[] arrays = {part.variables, part.lower, part.upper, part.eased.code(), part.eased.constants()};
            digest = 1_000_003 * digest + Arrays.deepHashCode(arrays);
        }
        return digest;
    }

    public byte[] encode() {
        Encoder out = new Encoder();
        return out.bytes(problem)
                .list(options, option -> out.text(option.getKey()).text(option.getValue()))
                .list(groups, out::wholes)
                .flag(asFirstReleased)
                .count(digest)
                .finish();
    }

    public static Brief decode(byte[] bytes) {
        Decoder in = new Decoder(bytes);
        return new Brief(
                in.bytes(), in.list(() -> Map.entry(in.text(), in.text())), in.list(in::wholes), in.flag(), in.count());
    }
}
