/** Series that bound a model beside a pole or a 0/0, and far out, where intervals see only ∞ − ∞ or 0·∞. */
@NullMarked
package io.arion4j.internal.singular;

import org.jspecify.annotations.NullMarked;
