package io.arion4j.internal.ampl;

import io.arion4j.internal.ir.ModelException;

/** The fields of an .nl file. Its text and binary forms hold the same ones in the same order. */
abstract sealed class NlInput permits TextInput, BinaryInput {
    static final int END = -1;

    final String file;

    NlInput(String file) {
        this.file = file;
    }

    /** Moves to the next record and reads the letter or digit that opens it, or {@link #END}. */
    abstract int key();

    /** Moves to the next record, which has no key. */
    abstract void nextRecord();

    abstract int integer();

    abstract int shortInteger();

    abstract double real();

    abstract String name();

    /** The bytes that are left, which limits what any count can honestly claim. */
    abstract int remaining();

    /** The file and the position in it. */
    abstract String place();

    final ModelException error(String cause) {
        return new ModelException(place() + ": " + cause);
    }

    final ModelException truncated() {
        return error("the file ends too soon");
    }

    /** A number that is not NaN. */
    final double number() {
        double value = real();
        if (Double.isNaN(value)) {
            throw error("a number is NaN");
        }
        return value;
    }

    final double finiteNumber() {
        double value = number();
        if (Double.isInfinite(value)) {
            throw error("a coefficient is infinite");
        }
        return value;
    }

    /** The number of records that follow. */
    final int count() {
        int count = integer();
        if (count < 0 || count > remaining()) {
            throw error("the file does not hold the " + count + " items that are announced here");
        }
        return count;
    }

    /** The index of one of {@code size} items of a kind. */
    final int index(int size, String kind) {
        int index = integer();
        if (index < 0 || index >= size) {
            throw error("there is no " + kind + " " + index + "; the header declares " + size);
        }
        return index;
    }

    static String describe(int key) {
        return key > ' ' && key < 127 ? "'" + (char) key + "'" : "byte " + key;
    }
}
