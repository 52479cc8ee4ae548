package io.arion4j.lang.macros;

import io.arion4j.internal.option.Spelling;
import io.arion4j.lang.parser.Syntax;
import io.arion4j.lang.parser.Syntax.Kind;
import java.util.ArrayList;
import java.util.List;

/** Expands JuMP's macros.  */
public final class JumpMacros {
    /** The hidden variable that holds the tuple of indices within a container. */
    public static final String KEY = "#key";

    private final Syntax call;
    private final Syntax model;
    private final List<Syntax> positional = new ArrayList<>();
    private final List<Syntax> keywords = new ArrayList<>();

    private JumpMacros(Syntax call, Syntax model, List<Syntax> arguments) {
        this.call = call;
        this.model = model;
        arguments.forEach(this::sort);
    }

    private void sort(Syntax argument) {
        Syntax inner = argument.ungrouped();
        if (inner.is(Kind.PARAMETERS)
                || (inner.is(Kind.TUPLE) && inner.size() > 0 && inner.child(0).is(Kind.KEYWORD))) {
            inner.children().forEach(this::sort);
        } else if (inner.is(Kind.KEYWORD)) {
            keywords.add(inner);
        } else if (inner.is(Kind.ASSIGN) && inner.child(0).is(Kind.NAME)) {
            keywords.add(inner.derive(Kind.KEYWORD, inner.child(0).text(), inner.child(1)));
        } else {
            positional.add(argument);
        }
    }

    static Syntax expand(Syntax written) {
        boolean legacy = written.text().startsWith("@NL");
        Syntax call = legacy ? LegacyMacros.rewrite(written) : written;
        String name = call.text().substring(legacy ? 3 : 1);
        boolean plural = name.endsWith("s");
        String form = plural ? name.substring(0, name.length() - 1) : name;
        if (name.equals("build_constraint") && call.size() == 1) {
            return call.call(call.text(), sides(call.child(0).ungrouped()));
        }
        if (form.equals("container")) {
            return container(call);
        }
        if (!List.of("variable", "constraint", "objective", "expression", "operator")
                        .contains(form)
                && !(legacy && form.equals("parameter"))) {
            List<String> known = List.of(
                    "@variable",
                    "@variables",
                    "@constraint",
                    "@constraints",
                    "@objective",
                    "@expression",
                    "@operator",
                    "@NLconstraint",
                    "@NLobjective",
                    "@NLexpression",
                    "@printf");
            throw call.unsupported(
                    "the macro " + call.text(),
                    Spelling.nearest(call.text(), known)
                            .map(meant -> "did you mean " + meant + "?")
                            .orElse(""));
        }
        if (call.size() == 0 || (call.size() == 1 && call.child(0).is(Kind.TUPLE))) {
            throw call.error(
                    call.text() + " needs a model as its first argument",
                    "write " + call.text() + "(model, ...), with no space before the (");
        }
        if (!plural) {
            return new JumpMacros(call, call.child(0), call.childrenFrom(1)).single(form);
        }
        if (call.size() != 2 || !call.child(1).is(Kind.BLOCK)) {
            throw call.error(
                    call.text() + " takes a model and a block", "write " + call.text() + "(model, begin ... end)");
        }
        List<Syntax> rows = new ArrayList<>();
        for (Syntax row : call.child(1).children()) {
            rows.add(new JumpMacros(row.derive(Kind.MACRO, "@" + form), call.child(0), argumentsOf(row)).single(form));
        }
        return call.withChildren(rows).as(Kind.TUPLE);
    }

    /** {@code Containers.@container(name[i = set], value)}. */
    private static Syntax container(Syntax call) {
        JumpMacros parts = new JumpMacros(call, call, call.children());
        parts.require(2, 2, "([i = 1:n], value)");
        Declaration declaration = parts.optionalName();
        return declaration.assign(call, declaration.collect(call, parts.positional.getLast(), parts.containerType()));
    }

    /** The arguments in one line of a block. Without parentheses, {@code x, start = 1} parses as an assignment. */
    private static List<Syntax> argumentsOf(Syntax row) {
        if (!row.is(Kind.ASSIGN) || !row.child(0).is(Kind.TUPLE)) {
            return row.is(Kind.TUPLE) ? row.children() : List.of(row);
        }
        List<Syntax> arguments = new ArrayList<>(row.child(0).children());
        List<Syntax> rest = argumentsOf(row.child(1));
        if (!arguments.isEmpty() && !rest.isEmpty()) {
            arguments.add(row.derive(Kind.ASSIGN, "", arguments.removeLast(), rest.getFirst()));
            arguments.addAll(rest.subList(1, rest.size()));
        }
        return arguments;
    }

    private Syntax single(String form) {
        return switch (form) {
            case "variable" -> variable();
            case "parameter" -> parameter();
            case "constraint" -> constraint();
            case "objective" -> objective();
            case "operator" -> operator();
            default -> {
                require(1, 2, "(model, name, expression)");
                yield declare(optionalName(), call.call("@expression", List.of(model, positional.getLast())));
            }
        };
    }

    private void require(int least, int most, String usage) {
        if (positional.size() < least || positional.size() > most) {
            throw call.error("wrong number of arguments to " + call.text(), "write " + call.text() + usage);
        }
    }

    private Declaration optionalName() {
        return positional.size() == 2 ? Declaration.of(positional.getFirst()) : Declaration.ANONYMOUS;
    }

    private Syntax declare(Declaration declaration, Syntax element) {
        return declaration.bind(call, model, declaration.collect(call, element, containerType()));
    }

    private String containerType() {
        return keywords.stream()
                .filter(k -> k.text().equals("container"))
                .map(k -> k.child(0).simpleName())
                .findFirst()
                .orElse("");
    }

    /** A call of a hidden function with the model, the element's name and indices, {@code rest} and the keywords. */
    private Syntax element(String function, Declaration declaration, List<Syntax> rest) {
        List<Syntax> arguments =
                new ArrayList<>(List.of(model, call.literal(declaration.name()), declaration.key(call)));
        arguments.addAll(rest);
        for (Syntax keyword : keywords) {
            if (!keyword.text().equals("container") && !keyword.text().equals("set_string_name")) {
                arguments.add(keyword);
            }
        }
        return call.call(function, arguments);
    }

    private void addKeyword(String name, Syntax value) {
        for (Syntax keyword : keywords) {
            if (keyword.text().equals(name)) {
                throw value.error(name + " is given twice", "");
            }
        }
        keywords.add(value.derive(Kind.KEYWORD, name, value));
    }

    private Syntax variable() {
        Declaration declaration = Declaration.ANONYMOUS;
        for (int i = 0; i < positional.size(); i++) {
            Syntax argument = positional.get(i);
            if (argument.isName("Bin") || argument.isName("Int")) {
                addKeyword(argument.isName("Bin") ? "binary" : "integer", argument.literal(true));
            } else if (argument.isName("Symmetric")) {
                addKeyword("set", argument.call("SymmetricMatrixSpace", List.of()));
            } else if (i == 0) {
                declaration = Declaration.of(
                        argument.ungrouped().is(Kind.COMPARISON) ? bounded(argument.ungrouped()) : argument);
            } else {
                throw argument.unsupported(
                        argument.isName("PSD") ? "semidefinite variables" : "this kind of variable",
                        "write Bin, Int, Symmetric, or a keyword such as start = 1");
            }
        }
        Syntax joint =
                keywords.stream().filter(JumpMacros::isJointSet).findFirst().orElse(null);
        if (joint == null) {
            return declare(declaration, element("@variable", declaration, List.of()));
        }
        keywords.remove(joint);
        if (joint.child(0).child(0).simpleName().equals("SymmetricMatrixSpace")) {
            addKeyword("#symmetric", call.literal(true));
        }
        Syntax variables = declaration.collect(call, element("@variable", declaration, List.of()), containerType());
        return declaration.bind(call, model, call.call("#joint", List.of(model, variables, joint.child(0))));
    }

    /** Whether a keyword names a set that holds all the variables together. */
    private static boolean isJointSet(Syntax keyword) {
        return keyword.text().equals("set")
                && keyword.child(0).is(Kind.CALL)
                && List.of(
                                "SymmetricMatrixSpace",
                                "SOS1",
                                "SOS2",
                                "SecondOrderCone",
                                "RotatedSecondOrderCone",
                                "AllDifferent")
                        .contains(keyword.child(0).child(0).simpleName());
    }

    /** Turns the comparisons around a variable into keywords, and gives the variable. */
    private Syntax bounded(Syntax relation) {
        String written = relation.child(1).text();
        String operator = written.replace(".", "");
        boolean twoSided = relation.size() == 5;
        if (relation.size() > 5
                || (twoSided
                        && (!relation.child(3).text().replace(".", "").equals(operator)
                                || !(operator.equals("<=") || operator.equals(">="))))) {
            throw relation.error("these bounds cannot be read", "write lower <= x <= upper");
        }
        Syntax left = relation.child(0);
        boolean leftDeclares = (left.is(Kind.NAME) || left.is(Kind.INDEX) || left.is(Kind.VECTOR))
                && !Declaration.namesIndices(relation.child(2))
                && (!written.startsWith(".")
                        || left.is(Kind.INDEX)
                        || !relation.child(2).is(Kind.INDEX));
        int place = twoSided || !leftDeclares ? 2 : 0;
        for (int side = 0; side < relation.size(); side += 2) {
            if (side != place) {
                addKeyword(
                        switch (operator) {
                            case "<=", ">=" -> operator.equals("<=") == (side < place) ? "lower_bound" : "upper_bound";
                            case "==" -> "#fixed";
                            case "in", "∈" -> "set";
                            default ->
                                throw relation.child(1).error("a bound cannot use " + operator, "write <= or >=");
                        },
                        relation.child(side == 0 ? 1 : side - 1).text().startsWith(".")
                                        && !relation.child(place).is(Kind.NAME)
                                ? relation.call(
                                        "#element", List.of(relation.child(side), relation.derive(Kind.NAME, KEY)))
                                : relation.child(side));
            }
        }
        return relation.child(place);
    }

    private Syntax parameter() {
        Syntax relation = positional.isEmpty() ? call : positional.getFirst();
        Declaration declaration = Declaration.ANONYMOUS;
        Syntax value;
        if (relation.is(Kind.COMPARISON) && relation.child(1).isName("==")) {
            declaration = Declaration.of(relation.child(0));
            value = relation.child(2);
        } else if (keywords.size() == 1 && keywords.getFirst().text().equals("value")) {
            value = keywords.removeFirst().child(0);
        } else {
            throw call.error("this parameter has no value", "write @NLparameter(model, p == 1.0)");
        }
        addKeyword("set", value.call("Parameter", List.of(value)));
        return declare(declaration, element("@variable", declaration, List.of()));
    }

    private Syntax constraint() {
        Syntax relation = positional.isEmpty() ? call : positional.getLast().ungrouped();
        if (relation.is(Kind.CHAIN) && relation.child(1).isName(".-->")) {
            throw relation.unsupported("a broadcast indicator", "write [i = 1:n], z[i] --> {a[i] <= b[i]}");
        }
        if (relation.is(Kind.CHAIN) && relation.child(1).isName(":=")) {
            throw relation.unsupported("Boolean constraints", "state it with binary variables");
        }
        if (relation.is(Kind.CHAIN)
                && (relation.child(1).isName("-->") || relation.child(1).isName("=>"))) {
            if (!relation.child(2).is(Kind.BRACES) || relation.child(2).size() != 1) {
                throw relation.child(2).error("an indicator needs one constraint in braces", "write z --> {a <= b}");
            }
            Syntax flag = relation.child(0).ungrouped();
            boolean negated = flag.is(Kind.CALL) && flag.child(0).isName("!");
            addKeyword(negated ? "#unless" : "#if", negated ? flag.child(1) : flag);
            relation = relation.child(2).child(0).ungrouped();
        }
        if (relation.is(Kind.CALL) && relation.size() == 3 && relation.child(0).isName("complements")) {
            relation = relation.derive(
                    Kind.COMPARISON, "", relation.child(1), relation.derive(Kind.NAME, "⟂"), relation.child(2));
        }
        List<Syntax> parts = sides(relation);
        require(1, 2, "(model, name, a <= b)");
        Declaration declaration = optionalName();
        return declare(declaration, element("@constraint", declaration, parts));
    }

    /** The sides of a relation, with the text of an operator between each two. */
    private static List<Syntax> sides(Syntax relation) {
        if (!relation.is(Kind.COMPARISON) || relation.size() > 5) {
            throw relation.error(
                    "a constraint needs one comparison, or two around an expression",
                    "write <=, >= or ==; a single = assigns");
        }
        List<Syntax> parts = new ArrayList<>();
        for (Syntax part : relation.children()) {
            if (parts.size() % 2 == 0) {
                parts.add(part);
                continue;
            }
            switch (part.text().replace(".", "")) {
                case "<=", ">=", "==", "in", "∈", "⟂" ->
                    parts.add(part.literal(part.text().replace("∈", "in")));

                default ->
                    throw part.error(
                            "a constraint cannot use " + part.text(),
                            "write <=, >= or ==, with a small margin if it must be strict");
            }
        }
        return parts;
    }

    private Syntax objective() {
        require(2, 2, "(model, Min, expression)");
        Syntax sense = positional.getFirst();
        boolean word = sense.isName("Min") || sense.isName("Max");
        List<Syntax> arguments = new ArrayList<>(
                List.of(model, word ? sense.derive(Kind.SYMBOL, sense.text()) : sense, positional.getLast()));
        arguments.addAll(keywords);
        return call.call("@objective", arguments);
    }

    /** The derivatives that may follow the function are not needed: they come from tracing it. */
    private Syntax operator() {
        require(3, 5, "(model, name, arity, function)");
        Declaration declaration = Declaration.of(positional.getFirst());
        return declare(
                declaration,
                call.call(
                        "@operator", List.of(call.literal(declaration.name()), positional.get(1), positional.get(2))));
    }
}
