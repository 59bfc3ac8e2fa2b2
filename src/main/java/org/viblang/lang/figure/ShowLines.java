package org.viblang.lang.figure;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.viblang.base.VibException;
import org.viblang.lang.block.NetworkKind;
import org.viblang.lang.builtin.declaration.Arguments;
import org.viblang.lang.value.Array;
import org.viblang.lang.value.Convert;
import org.viblang.lang.value.GeometryValue;
import org.viblang.lang.value.TableValue;
import org.viblang.lang.value.Value;
import org.viblang.plot.axis.Axis;
import org.viblang.plot.figure.Panel;
import org.viblang.plot.layer.Ink;
import org.viblang.plot.layer.Layer;
import org.viblang.plot.layer.Series;
import org.viblang.probability.Interval;
import org.viblang.syntax.Expr;
import org.viblang.syntax.ScriptError;
import org.viblang.syntax.Span;
import org.viblang.syntax.Statement;
import org.viblang.table.ColumnRoles;

/** Turns a plot's {@code show} lines into layers. */
final class ShowLines {
    /**
     * @param labels one for each thing, or one for each layer; null if the line has no list of them
     * @param inks none, one for all its layers, or one for each
     */
    private record ShowLine(List<Shown> things, @Nullable List<String> labels, List<Ink> inks, Span site) {}

    private final List<ShowLine> lines = new ArrayList<>();
    private final Function<String, Axis> colour;

    ShowLines(Axis colour, boolean labelled) {
        this.colour = name -> labelled ? colour : colour.labelled(name);
    }

    void add(Statement.Show line, Arguments show) {
        lines.add(placed(
                show.site(),
                () -> new ShowLine(confined(things(line, show), show), labels(show), inks(show), show.site())));
    }

    /** The name for an axis on which all that have one agree; otherwise empty. */
    String agreed(Function<Shown, String> name) {
        List<String> names = shown().stream()
                .map(name)
                .filter(each -> !each.isEmpty())
                .distinct()
                .toList();
        return names.size() == 1 ? names.get(0) : "";
    }

    /** In the order of the lines. */
    List<Layer> layers(Axis x, Panel.@Nullable Zoom inset) {
        Grid grid = Grid.over(x, inset, shown());
        return lines.stream()
                .flatMap(line -> placed(line.site, () -> layers(line, grid)).stream())
                .toList();
    }

    private static List<Layer> layers(ShowLine line, Grid grid) {
        List<Layer> layers = line.things.stream()
                .flatMap(each -> each.layers(grid))
                .collect(Collectors.toCollection(ArrayList::new));
        List<String> labels = line.labels;
        if (labels != null && labels.size() != line.things.size()) {
            if (labels.size() != layers.size()) {
                throw VibException.badInput("there are " + labels.size() + " labels for " + layers.size() + " curves");
            }
            for (int i = 0; i < layers.size(); i++) {
                layers.set(i, layers.get(i).labelled(labels.get(i)));
            }
        }
        List<Ink> inks = line.inks;
        if (inks.size() > 1 && inks.size() != layers.size()) {
            throw VibException.badInput("there are " + inks.size() + " colours for " + layers.size() + " curves");
        }
        return inks.isEmpty()
                ? layers
                : IntStream.range(0, layers.size())
                        .mapToObj(i -> layers.get(i).inked(inks.get(i % inks.size())))
                        .toList();
    }

    private List<Shown> shown() {
        return lines.stream().flatMap(line -> line.things.stream()).toList();
    }

    private List<Shown> things(Statement.Show line, Arguments show) {
        refuseMisplaced(line, show);
        String last = show.has("y") ? "y" : "what";
        String style = show.has("style") ? show.option("style") : "";
        boolean map = style.equals("map");
        Series.Style joining = map || style.isEmpty() ? null : Series.Style.valueOf(style.toUpperCase(Locale.ROOT));
        // Before a y, a matrix of one row or column may serve as the vector of x values.
        if (show.value("what") instanceof Array matrix
                && matrix.rank() == 2
                && (show.has("x") || (show.has("y") && (map || Math.min(matrix.rows(), matrix.columns()) > 1)))) {
            if (joining != null || show.has("error") || show.has("color") || show.has("label")) {
                throw VibException.badInput(
                        "a matrix with 'x' or 'y' is a map, and takes no label, error, color or style of a curve",
                        "to draw its rows as curves, write show xs, matrix");
            }
            ShowOptions options = new ShowOptions("", null, true, colour, show.site());
            return List.of(HeatMaps.ofMatrix(matrix, show.optionalVector("x"), show.optionalVector("y"), options));
        } else if (show.has("x")) {
            throw VibException.badInput(
                    "the argument 'x' goes with a matrix, not with "
                            + show.value("what").noun(),
                    "for a curve, write show xs, ys");
        }
        // A list of vectors of one length is a matrix, so only the way it is written or shown tells them apart.
        boolean curves = show.has("y")
                || show.has("error")
                || show.has("color")
                || show.has("label")
                || joining != null
                || isList(what(line));
        boolean rows = !map && curves && show.value(last) instanceof Array array && array.rank() == 2;
        List<Value> things =
                rows || show.value(last) instanceof Value.Items ? show.items(last) : List.of(show.value(last));
        List<Shown> shown = new ArrayList<>();
        for (int i = 0; i < things.size(); i++) {
            ShowOptions options = new ShowOptions(prefix(show, i, things.size()), joining, map, colour, show.site());
            Value thing = things.get(i);
            if (show.has("y") || (thing instanceof Array array && array.rank() == 1)) {
                shown.add(
                        vectors(show, Convert.vector(thing, show.what(last)), errors(show, i, things.size()), options));
            } else if (show.has("error")) {
                throw VibException.badInput(
                        "the argument 'error' goes with vectors, not with " + thing.noun(),
                        "write show xs, ys, error: errors");
            } else if (thing instanceof GeometryValue value) {
                int[] fixed = show.has("fixed")
                        ? NetworkKind.fixed(
                                show.value("fixed"), value.geometry().sites())
                        : new int[0];
                shown.add(NetworkViews.of(value.geometry(), show.optionalVector("mode"), fixed, options));
            } else {
                shown.add(LayerKinds.show(thing, options));
            }
        }
        return shown;
    }

    private static List<Shown> confined(List<Shown> things, Arguments show) {
        if (!show.has("range")) {
            return things;
        }
        double[] ends = Convert.range(show.value("range"), show.what("range"));
        if (!(ends[0] < ends[1])) {
            throw VibException.badInput(show.what("range") + " must have the lower end first");
        } else if (things.stream().anyMatch(thing -> !thing.data().isEmpty())) {
            throw VibException.badInput(
                    "the argument 'range' goes with a function, a fit or a distribution",
                    "to draw part of a table t, show t[t.x < 1]; x_range sets the axis");
        }
        return things.stream()
                .map(thing -> thing.over(new Interval(ends[0], ends[1])))
                .toList();
    }

    private static void refuseMisplaced(Statement.Show line, Arguments show) {
        if ((show.has("mode") || show.has("fixed")) && !(show.value("what") instanceof GeometryValue)) {
            throw VibException.badInput(
                    "the arguments 'mode' and 'fixed' go with a geometry",
                    "write show sample.geometry, mode: sample.modes[:, 0]");
        }
        if (!(show.value("what") instanceof TableValue value) || !(show.has("y") || show.has("error"))) {
            return;
        }
        String table = what(line) instanceof Expr.Name || what(line) instanceof Expr.Member
                ? what(line).span().text()
                : "table";
        List<String> names = value.table().columnNames();
        ColumnRoles roles = value.table().roles();
        String x = names.contains("x") || names.isEmpty() ? "x" : names.get(0);
        String y = show.has("y") && show.value("y") instanceof Value.Text named && names.contains(named.value())
                ? named.value()
                : roles != null ? roles.value() : names.size() > 1 ? names.get(1) : "y";
        String vectors = "show " + table + "." + x + ", " + table + "." + y;
        throw show.has("y")
                ? VibException.badInput(
                        "a table brings its own y values, so show takes no argument 'y' with it",
                        "to draw one column against another, write " + vectors)
                : VibException.badInput(
                        "a table takes its error bars from a column named stderr, not from the argument 'error'",
                        "add that column, or write " + vectors + ", error: …");
    }

    private static Expr what(Statement.Show line) {
        return line.arguments().stream()
                .filter(argument ->
                        argument.name() == null || argument.name().text().equals("what"))
                .findFirst()
                .orElseThrow()
                .value();
    }

    /** Whether it is written as [a, b] or [f(k) for k in ks], and not as brackets in brackets. */
    private static boolean isList(Expr written) {
        List<Expr> elements = written instanceof Expr.ListLiteral list
                ? list.elements()
                : written instanceof Expr.Comprehension each ? List.of(each.element()) : List.of();
        return elements.stream().anyMatch(e -> !(e instanceof Expr.ListLiteral || e instanceof Expr.Comprehension));
    }

    /** Null unless the label is a list. */
    private static @Nullable List<String> labels(Arguments show) {
        return show.has("label") && show.value("label") instanceof Value.Items labels
                ? labels.items().stream()
                        .map(label -> Convert.text(label, "each label"))
                        .toList()
                : null;
    }

    /** What goes before the sweep point in the labels of one of {@code count} things. One string labels the first. */
    private static String prefix(Arguments show, int thing, int count) {
        List<String> labels = labels(show);
        if (labels != null) {
            return labels.size() == count ? labels.get(thing) : "";
        }
        return thing == 0 && show.has("label") ? show.text("label") : "";
    }

    private static List<Ink> inks(Arguments show) {
        if (!show.has("color")) {
            return List.of();
        }
        Value given = show.value("color");
        return (given instanceof Value.Items || given instanceof Array ? show.items("color") : List.of(given))
                .stream()
                        .map(each -> each instanceof Value.Text name
                                ? Ink.parse(name.value())
                                : new Ink(null, Convert.count(each, show.what("color"), 0)))
                        .toList();
    }

    /** One vector of errors serves all curves, and a list has one for each. */
    private static double @Nullable [] errors(Arguments show, int curve, int count) {
        if (!show.has("error")
                || !(show.value("error") instanceof Value.Items
                        || (show.value("error") instanceof Array array && array.rank() == 2))) {
            return show.optionalVector("error");
        }
        List<Value> each = show.items("error");
        if (each.size() != count) {
            throw VibException.badInput("there are " + each.size() + " vectors of errors for " + count + " curves");
        }
        return Convert.vector(each.get(curve), show.what("error"));
    }

    /** One vector alone is drawn against its index. */
    private static Shown vectors(Arguments show, double[] y, double @Nullable [] error, ShowOptions options) {
        if (options.map()) {
            throw HeatMaps.cannotMap(show.has("y") ? "a pair of x and y" : "a vector");
        }
        double[] x = show.has("y")
                ? show.vector("what")
                : Array.tabulate(y.length, i -> i).data();
        if (x.length != y.length || (error != null && error.length != y.length)) {
            throw VibException.badInput("the vectors of show must have one length, and have " + x.length + " and "
                    + y.length + (error == null ? "" : " and " + error.length));
        }
        return Shown.data(
                List.of(new Series(options.label(), options.styleOr(Series.Style.LINE), x, y, error, null, false)),
                "",
                "");
    }

    private static <T> T placed(Span site, Supplier<T> work) {
        try {
            return work.get();
        } catch (VibException e) {
            throw ScriptError.enclosed(site, e);
        }
    }
}
