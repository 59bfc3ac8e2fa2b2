package org.viblang.lang.check;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.viblang.lang.block.BlockKinds;
import org.viblang.lang.block.Field;
import org.viblang.lang.block.FieldValues;
import org.viblang.lang.block.SystemKind;
import org.viblang.lang.resolve.Analysis;
import org.viblang.lang.resolve.Scope;
import org.viblang.lang.resolve.Symbol;
import org.viblang.lang.value.Type;
import org.viblang.syntax.Expr;
import org.viblang.syntax.Span;
import org.viblang.syntax.Spelling;
import org.viblang.syntax.Statement;

/** Holds the {@code name = value} lines of one block to its fields. */
final class FieldCheck {
    private final String owner;
    private final List<Field> fields;
    private final Scope scope;
    private final Set<String> given = new HashSet<>();

    FieldCheck(String owner, List<Field> fields, Scope scope) {
        this.owner = owner;
        this.fields = fields;
        this.scope = scope;
    }

    static Type system(Expr.SystemBlock block, Scope outer) {
        String name = block.kind().text();
        SystemKind kind = BlockKinds.system(name);
        if (kind == null) {
            List<String> kinds =
                    BlockKinds.SYSTEMS.stream().map(SystemKind::name).toList();
            outer.analysis()
                    .error(
                            block.kind().span(),
                            "unknown kind of system '" + name + "'",
                            Spelling.suggestOrList(name, kinds));
            return Type.Plain.UNKNOWN;
        }
        Scope scope = outer.frame(block.span());
        FieldCheck check = new FieldCheck(name, kind.fields(), scope);
        for (Statement line : block.lines()) {
            if (line instanceof Statement.Binding binding && binding.field()) {
                check.field(binding, true);
            } else {
                BlockLineCheck.check(line, scope, BlockLineCheck.Place.SYSTEM);
            }
        }
        check.finish(block.kind().span());
        return new Type.OfSystem(Stream.concat(
                        Stream.concat(kind.fields().stream().map(Field::name), kind.results().stream()),
                        scope.own().stream().map(Symbol::name))
                .distinct()
                .toList());
    }

    /** Checks one field's line, and returns the type of its value. */
    Type field(Statement.Binding line, boolean mayDraw) {
        Analysis analysis = scope.analysis();
        String name = line.name().text();
        Type type = BlockLineCheck.value(line, scope);
        Field field = Field.find(fields, name);
        if (field == null) {
            List<String> names = fields.stream().map(Field::name).toList();
            // The field that was meant is not reported again as missing.
            String meant = Spelling.nearest(name, names);
            given.add(meant == null ? name : meant);
            String hint =
                    Spelling.suggestOrList(name, names) + (meant == null ? "; for a name of your own, write let" : "");
            analysis.error(line.name().span(), owner + " has no field '" + name + "'", hint);
        } else {
            given.add(name);
            CallCheck.option(field.parameter(), line.value(), analysis);
            if (line.drawn() && !mayDraw) {
                analysis.error(line.name().span(), name + " cannot be drawn", "write = in place of ~");
            } else if (mayDraw && type == Type.Plain.DISTRIBUTION) {
                analysis.error(line.value().span(), FieldValues.notDrawn(name));
            }
        }
        scope.define(line.name(), Symbol.Kind.FIELD, type, line.span());
        return type;
    }

    /** Reports the required fields that no line gave. */
    void finish(Span head) {
        for (Field field : fields) {
            if (field.required() && !given.contains(field.name())) {
                scope.analysis()
                        .error(
                                head,
                                owner + " needs the field '" + field.name() + "'",
                                "add a line " + field.name() + " = …");
            }
        }
    }
}
