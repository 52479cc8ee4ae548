package io.arion4j.lang.nodes;

import com.oracle.truffle.api.frame.VirtualFrame;
import io.arion4j.lang.context.ArionContext;
import io.arion4j.lang.context.LocatedError;
import io.arion4j.lang.runtime.arithmetic.Conditions;
import io.arion4j.lang.runtime.value.JuliaError;
import io.arion4j.lang.runtime.value.Singleton;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Runs code whose path depends on decision variables. Both arms of such a branch run, each from the same state, and
 * whatever they assign differently becomes a choice. After a {@code return} in one arm the function goes on for the
 * other, and its results are joined when it ends.
 */
final class Forks {
    /** Somewhere that a value is stored. Equal places are the same place. */
    interface Place {
        @Nullable
        Object read();

        void write(@Nullable Object value);

        /** Whether it ends with the running function. */
        default boolean isLocal() {
            return false;
        }
    }

    /** What one arm did. */
    private record Arm(Map<Place, @Nullable Object> writes, Object value, boolean returned) {}

    private record Exit(Object condition, Object value) {}

    private final ArionContext context = ArionContext.get();

    /** For the innermost arm, what each place held before the arm first wrote to it. */
    private @Nullable Map<Place, @Nullable Object> journal;

    /** Under which condition the running function has come here, and those under which it has returned. */
    private Object path = true;

    private List<Exit> exits = List.of();

    /** The condition that no running function has returned yet. */
    private Object running = true;

    private Forks() {}

    static Forks current() {
        return ArionContext.get().part(Forks.class, Forks::new);
    }

    /** Whether writes must go through {@link #assign}. */
    boolean isOpen() {
        return journal != null || !(running instanceof Boolean);
    }

    void assign(Place place, Object value) {
        store(place, place.isLocal() ? value : join(running, value, place.read()));
    }

    private void store(Place place, @Nullable Object value) {
        if (journal != null && !journal.containsKey(place)) {
            journal.put(place, place.read());
        }
        place.write(value);
    }

    Object fork(Object condition, Supplier<Object> consequence, Supplier<Object> alternative) {
        Arm first = run(condition, consequence);
        if (first == null) {
            return alternative.get();
        }
        Arm second = run(Conditions.not(condition), alternative);
        if (second == null) {
            return consequence.get();
        }
        Set<Place> places = new LinkedHashSet<>(first.writes().keySet());
        places.addAll(second.writes().keySet());
        for (Place place : places) {
            store(place, join(condition, left(first, place), left(second, place)));
        }
        if (first.returned() == second.returned()) {
            Object value = Conditions.choose(condition, first.value(), second.value());
            if (first.returned()) {
                throw new JumpNode.Return(value);
            }
            return value;
        }
        if (!context.isInCall()) {
            throw JuliaError.symbolicBranch("this return");
        }
        Object leaves = Conditions.and(path, first.returned() ? condition : Conditions.not(condition));
        exits = new ArrayList<>(exits);
        exits.add(new Exit(leaves, (first.returned() ? first : second).value()));
        running = Conditions.and(running, Conditions.not(leaves));
        context.setUndecided(true);
        return (first.returned() ? second : first).value();
    }

    /** What an arm left in a place, or null if nothing can read it there. */
    private static @Nullable Object left(Arm arm, Place place) {
        return arm.returned() && place.isLocal() ? null : arm.writes().getOrDefault(place, place.read());
    }

    private static @Nullable Object join(Object condition, @Nullable Object a, @Nullable Object b) {
        if (a == null || a == Singleton.UNDEF) {
            return b;
        }
        return b == null || b == Singleton.UNDEF ? a : Conditions.choose(condition, a, b);
    }

    /** Runs an arm, and then takes back what it wrote. Null if it ends in an error that the bounds rule out. */
    private @Nullable Arm run(Object condition, Supplier<Object> body) {
        Map<Place, @Nullable Object> outerJournal = journal;
        Object outerPath = path;
        Map<Place, @Nullable Object> writes = new LinkedHashMap<>();
        journal = writes;
        path = Conditions.and(path, condition);
        context.setUndecided(true);
        try {
            return new Arm(writes, body.get(), false);
        } catch (JumpNode.Return early) {
            return new Arm(writes, early.value, true);
        } catch (JumpNode.Break | JumpNode.Continue e) {
            throw JuliaError.symbolicBranch("the course of this loop");
        } catch (LocatedError e) {
            JuliaError thrown = e.catchable();
            if (thrown != null && Conditions.isImpossible(Conditions.and(path, running))) {
                return null;
            }
            if (thrown != null) {
                throw JuliaError.unsupported(
                        "a branch that a decision variable chooses ends in an error (" + thrown.getMessage() + ")",
                        "give the variables bounds that rule that case out");
            }
            throw e;
        } finally {
            writes.replaceAll((place, before) -> {
                Object after = place.read();
                place.write(before);
                return after;
            });
            journal = outerJournal;
            path = outerPath;
            context.setUndecided(isOpen());
        }
    }

    /** Runs the body of a function, and gives its result under every condition. */
    Object call(ExpressionNode body, VirtualFrame frame) {
        Object outerPath = path;
        List<Exit> outerExits = exits;
        Object outerRunning = running;
        path = true;
        exits = List.of();
        try {
            Object value;
            try {
                value = body.evaluate(frame);
            } catch (JumpNode.Return result) {
                value = result.value;
            } catch (LocatedError e) {
                JuliaError thrown = e.catchable();
                if (!exits.isEmpty() && thrown != null) {
                    throw LocatedError.of(JuliaError.symbolicBranch("the error (" + thrown.getMessage() + ")"), body);
                }
                throw e;
            }
            for (int i = exits.size() - 1; i >= 0; i--) {
                value = Conditions.choose(exits.get(i).condition(), exits.get(i).value(), value);
            }
            return value;
        } finally {
            path = outerPath;
            exits = outerExits;
            running = outerRunning;
            context.setUndecided(isOpen());
        }
    }
}
