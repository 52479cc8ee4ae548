package io.arion4j.internal.presolve;

import java.util.Arrays;

/** A pass that rebuilds every term of a draft from the bottom up, and may replace each one. */
abstract class Rewrite {
    private Term[] images = {};
    /** The replacement of {@code original}, given the same operation on its operands' replacements. */
    abstract Term replace(Term original, Term rebuilt);

    final void apply(Draft draft) {
        images = new Term[draft.terms.size()];
        for (Term term : draft.inOrder()) {
            images[term.id] = replace(term, rebuild(draft.terms, term, images));
        }
        draft.replaceRoots(images);
    }

    /** The replacement of a term that the pass has been through. */
    final Term imageOf(Term original) {
        return images[original.id];
    }

    /** The term's operation on the images of its operands. */
    static Term rebuild(Terms terms, Term term, Term[] images) {
        Term[] operands = new Term[term.operands.length];
        for (int i = 0; i < operands.length; i++) {
            operands[i] = images[term.operands[i].id];
        }
        return Arrays.compare(operands, term.operands) == 0 ? term : terms.withOperands(term, operands);
    }
}
