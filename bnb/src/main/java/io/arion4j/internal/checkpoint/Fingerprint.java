package io.arion4j.internal.checkpoint;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.arion4j.internal.ir.Expr;
import io.arion4j.internal.ir.ExprGraph;
import io.arion4j.internal.ir.Problem;
import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HashMap;
import java.util.Map;

/**
 * A SHA-256 digest of a problem's structure. Names and starting values do not enter it. It is part of the file format,
 * and so are the names of the operations and curves that it reads.
 */
final class Fingerprint {
    static final int BYTES = 32;

    private final MessageDigest digest;
    private final Map<Expr, byte[]> digests = new HashMap<>();

    private Fingerprint() {
        try {
            digest = MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every Java runtime has SHA-256", e);
        }
    }

    static byte[] of(Problem problem) {
        return new Fingerprint().digestOf(problem);
    }

    private byte[] digestOf(Problem problem) {
        for (Problem.Variable variable : problem.variables()) {
            add("VARIABLE", digests.size(), variable.lower(), variable.upper(), variable.integer() ? 1 : 0);
            digests.put(variable.symbol(), digest.digest());
        }
        for (Expr expr : ExprGraph.inOrder(problem.expressions())) {
            if (!digests.containsKey(expr)) {
                add(
                        expr.kind() == Expr.Kind.CURVE
                                ? expr.curve().name()
                                : expr.kind().name(),
                        expr.value());
                expr.operands().forEach(this::add);
                digests.put(expr, digest.digest());
            }
        }
        add(problem.maximize() ? "MAXIMIZE" : "MINIMIZE", problem.variables().size());
        problem.symbols().forEach(this::add);
        problem.expressions().forEach(this::add);
        for (Problem.Constraint constraint : problem.constraints()) {
            add("ROW", constraint.lower(), constraint.upper());
        }
        return digest.digest();
    }

    private void add(Expr expr) {
        digest.update(digests.get(expr));
    }

    private void add(String word, double... numbers) {
        digest.update(word.getBytes(UTF_8));
        for (double number : numbers) {
            digest.update(
                    ByteBuffer.allocate(Double.BYTES).putDouble(number + 0.0).array());
        }
    }
}
