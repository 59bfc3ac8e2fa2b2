package org.viblang.lang.figure;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.viblang.base.Numbers;
import org.viblang.base.VibException;
import org.viblang.lang.block.BlockKinds;
import org.viblang.lang.block.FieldValues;
import org.viblang.lang.builtin.declaration.Arguments;
import org.viblang.lang.compile.BlockLayout;
import org.viblang.lang.compile.CallSite;
import org.viblang.lang.compile.Compiler;
import org.viblang.lang.compile.Frame;
import org.viblang.lang.compile.Line;
import org.viblang.lang.operation.Display;
import org.viblang.lang.value.Convert;
import org.viblang.plot.axis.Axis;
import org.viblang.plot.axis.Range;
import org.viblang.plot.figure.Aspect;
import org.viblang.plot.figure.Figure;
import org.viblang.plot.figure.LegendPlace;
import org.viblang.plot.figure.Panel;
import org.viblang.syntax.Statement;

/** Runs a plot or a figure block. */
public final class Plotter {
    /** In cm. */
    private static final double LARGEST_SIDE = 100;

    private Plotter() {}

    public static Figure figure(Statement.Plot plot, Compiler compiler) {
        Frame frame = new Frame(compiler.analysis().frameSize(plot.span()), Frame.TOP);
        Panel panel = panel(plot, frame, compiler);
        FieldValues fields = BlockLayout.of(BlockKinds.PLOT, plot.lines(), compiler.analysis())
                .values(frame);
        return new Figure(plot.name().text(), List.of(panel), 1, side(fields, "width"), side(fields, "height"));
    }

    public static Figure figure(Statement.FigureBlock figure, Compiler compiler) {
        Frame frame = new Frame(compiler.analysis().frameSize(figure.span()), Frame.TOP);
        List<Panel> panels = new ArrayList<>();
        for (Statement line : figure.lines()) {
            if (line instanceof Statement.Plot plot) {
                panels.add(panel(plot, new Frame(compiler.analysis().frameSize(plot.span()), frame), compiler));
            } else {
                Line.compile(line, figure.span(), compiler).run(frame);
            }
        }
        FieldValues fields = BlockLayout.of(BlockKinds.FIGURE, figure.lines(), compiler.analysis())
                .values(frame);
        return new Figure(
                figure.name().text(), panels, fields.size("columns"), side(fields, "width"), side(fields, "height"));
    }

    private static Panel panel(Statement.Plot plot, Frame frame, Compiler compiler) {
        Map<Statement.Show, Arguments> shows = new LinkedHashMap<>();
        Panel.Zoom inset = null;
        FieldValues fields = BlockLayout.of(BlockKinds.PLOT, plot.lines(), compiler.analysis())
                .values(frame);
        FieldValues insetFields = null;
        for (Statement line : plot.lines()) {
            if (line instanceof Statement.Show show) {
                shows.put(
                        show, new CallSite(show.arguments(), show.span(), compiler).arguments(BlockKinds.SHOW, frame));
            } else if (line instanceof Statement.Inset block) {
                Frame inner = new Frame(compiler.analysis().frameSize(block.span()), frame);
                block.lines()
                        .forEach(field ->
                                Line.compile(field, block.span(), compiler).run(inner));
                insetFields = BlockLayout.of(BlockKinds.INSET, block.lines(), compiler.analysis())
                        .values(inner);
            } else {
                Line.compile(line, plot.span(), compiler).run(frame);
            }
        }
        Axis x = axis(fields, "x");
        Axis y = axis(fields, "y");
        if (insetFields != null) {
            inset = new Panel.Zoom(
                    Objects.requireNonNull(range(insetFields, "x_range", x.log())),
                    range(insetFields, "y_range", y.log()));
        }
        ShowLines lines = new ShowLines(axis(fields, "color"), fields.has("color_label"));
        shows.forEach(lines::add);
        return new Panel(
                text(fields, "title"),
                fields.has("x_label") ? x : x.labelled(lines.agreed(Shown::xName)),
                fields.has("y_label") ? y : y.labelled(lines.agreed(Shown::yName)),
                lines.layers(x, inset),
                inset,
                LegendPlace.valueOf(
                        fields.option("legend").toUpperCase(Locale.ROOT).replace(' ', '_')),
                Aspect.valueOf(fields.option("aspect").toUpperCase(Locale.ROOT)));
    }

    private static @Nullable Double side(FieldValues fields, String name) {
        if (!fields.has(name)) {
            return null;
        }
        return fields.get(name, (value, what) -> {
            double cm = Convert.number(value, what);
            if (!(cm > 0 && cm <= LARGEST_SIDE)) {
                throw VibException.badInput(
                        what + " is in cm, above 0 and at most " + Numbers.exact(LARGEST_SIDE) + ", and is "
                                + Numbers.exact(cm),
                        "a journal's column is about 8.6 wide, and its page 17.8");
            }
            return cm;
        });
    }

    private static Axis axis(FieldValues fields, String axis) {
        boolean log = fields.option(axis + "_scale").equals("log");
        return new Axis(text(fields, axis + "_label"), range(fields, axis + "_range", log), log);
    }

    private static String text(FieldValues fields, String name) {
        return fields.has(name) ? fields.get(name, Convert::text) : "";
    }

    private static @Nullable Range range(FieldValues fields, String name, boolean log) {
        if (!fields.has(name)) {
            return null;
        }
        return fields.get(name, (value, what) -> {
            double[] ends = Convert.range(value, what);
            if (!(ends[0] < ends[1] && Double.isFinite(ends[1] - ends[0]))) {
                throw VibException.badInput(
                        what + " must be finite, with the lower end first, and is " + Display.brief(value));
            }
            if (log && ends[0] <= 0) {
                throw VibException.badInput(
                        "a log axis cannot reach " + Numbers.exact(ends[0]), "start " + what + " at a positive number");
            }
            return new Range(ends[0], ends[1]);
        });
    }
}
