package io.arion4j.lang.macros;

import io.arion4j.lang.parser.Syntax;
import io.arion4j.lang.parser.Syntax.Kind;
import io.arion4j.lang.runtime.value.Tuple;
import java.util.ArrayList;
import java.util.List;

/**
 * The {@code name[i = set; condition]} of a JuMP macro.
 *
 * @param name empty if it is anonymous
 * @param loop its iterations and condition; empty for a scalar
 */
record Declaration(String name, List<Syntax> loop) {
    static final Declaration ANONYMOUS = new Declaration("", List.of());

    static Declaration of(Syntax written) {
        if (written.is(Kind.NAME)) {
            return new Declaration(written.text(), List.of());
        }
        boolean named = written.is(Kind.INDEX) && written.child(0).is(Kind.NAME);
        Syntax brackets = named ? written.child(1) : written;
        List<Syntax> sets = brackets.children();
        List<Syntax> conditions = List.of();
        if (brackets.is(Kind.MATRIX)
                && brackets.size() == 2
                && brackets.child(0).size() == 1) {
            sets = brackets.child(0).children();
            conditions = brackets.child(1).children();
        } else if (!brackets.is(Kind.VECTOR) || sets.isEmpty()) {
            throw written.error("this is not a name", "write x, or x[i = 1:n]");
        } else if (sets.getLast().is(Kind.PARAMETERS)) {
            conditions = sets.getLast().children();
            sets = sets.subList(0, sets.size() - 1);
        }
        if (conditions.size() > 1) {
            throw conditions.get(1).error("only one condition may follow the semicolon", "join conditions with &&");
        }
        List<Syntax> loop = new ArrayList<>();
        for (Syntax set : sets) {
            loop.add(
                    namesIndex(set)
                            ? set.derive(
                                    Kind.ITERATION,
                                    "",
                                    set.child(0),
                                    set.children().getLast())
                            : set.derive(Kind.ITERATION, "", set.derive(Kind.NAME, "#index"), set));
        }
        loop.addAll(conditions);
        return new Declaration(named ? written.child(0).text() : "", loop);
    }

    /** Whether it has the form {@code x[i = set]}, which can only declare. */
    static boolean namesIndices(Syntax written) {
        return written.is(Kind.INDEX)
                && written.child(1).size() > 0
                && namesIndex(written.child(1).child(0));
    }

    private static boolean namesIndex(Syntax set) {
        return set.is(Kind.ASSIGN)
                || (set.is(Kind.COMPARISON)
                        && set.size() == 3
                        && (set.child(1).isName("in") || set.child(1).isName("∈")));
    }

    /** The tuple of the current indices. */
    Syntax key(Syntax place) {
        return loop.isEmpty() ? place.literal(Tuple.of(List.of())) : place.derive(Kind.NAME, JumpMacros.KEY);
    }

    /** Evaluates {@code element} for each index. */
    Syntax collect(Syntax place, Syntax element, String containerType) {
        boolean plain = containerType.equals("Array") || (containerType.isEmpty() && isOneBased());
        return loop.isEmpty()
                ? element
                : place.derive(Kind.CONTAINER, plain, Syntax.of(Kind.LOOP, place.start(), place.end(), loop), element);
    }

    /** Registers the value in the model, and assigns it to the name. */
    Syntax bind(Syntax place, Syntax model, Syntax value) {
        return name.isEmpty()
                ? value
                : assign(place, place.call("@register", List.of(model, place.literal(name), value)));
    }

    Syntax assign(Syntax place, Syntax value) {
        return name.isEmpty() ? value : place.derive(Kind.ASSIGN, "", place.derive(Kind.NAME, name), value);
    }

    /** JuMP makes a plain array only where the text itself shows that every set starts at 1. */
    private boolean isOneBased() {
        for (Syntax clause : loop) {
            Syntax set = clause.is(Kind.ITERATION) ? clause.child(1).ungrouped() : clause;
            boolean oneTo = (set.is(Kind.RANGE)
                            && set.size() == 2
                            && set.child(0).value().equals(1L))
                    || (set.is(Kind.CALL)
                            && List.of("eachindex", "axes", "OneTo")
                                    .contains(set.child(0).simpleName()));
            if (!oneTo) {
                return false;
            }
        }
        return true;
    }
}
