package io.arion4j.cli;

import picocli.AutoComplete;

/** Prints the completion script for bash and zsh, which the build puts in the archive. */
public final class Completion {
    private Completion() {}

    public static void main(String[] args) {
        System.out.print(AutoComplete.bash("arion", Main.commandLine(Console.system())));
    }
}
