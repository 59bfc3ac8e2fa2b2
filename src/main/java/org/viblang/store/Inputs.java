package org.viblang.store;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.viblang.base.Hashes;
import org.viblang.base.Version;
import org.viblang.ensemble.plan.Observable;
import org.viblang.ensemble.plan.SweepPoint;
import org.viblang.ensemble.reduce.Reducer;
import org.viblang.model.Solver;

/**
 * Hashes of what a result depends on, by descriptions such as "the parameter N". Checkpoints and locks store them, and
 * other versions of vib compare them with their own. So a description never changes, and a hash only if the former one
 * can still be made.
 */
public final class Inputs {
    private static final String VERSION = "the version of vib";

    /** Inputs that are compared only within one version. A new kind of input goes here, since older files lack it. */
    private static final Set<String> WITHIN_A_VERSION = Set.of(VERSION, Observable.NAMES, Observable.JAVASCRIPT);

    /** The versions that stored the {@link Observable#formerInputs}. */
    private static final Set<String> FORMER = Set.of("1.0.0", "1.1.0");

    private Inputs() {}

    /** All that a checkpoint depends on, but for the files that its samples read. */
    public static NavigableMap<String, String> of(SweepPoint point, Observable observable, Solver solver) {
        Reducer reducer = observable.reducer();
        NavigableMap<String, String> inputs = new TreeMap<>(observable.inputs());
        inputs.put("the seed", Long.toString(point.seed()));
        inputs.put("the solver", solver.name());
        inputs.put("the reducer", reducer.checkpointKey());
        inputs.put(VERSION, Version.NUMBER);
        return inputs;
    }

    public static String hash(NavigableMap<String, String> inputs) {
        StringBuilder text = new StringBuilder();
        inputs.forEach((name, value) -> text.append(name.length())
                .append(':')
                .append(name)
                .append(value.length())
                .append(':')
                .append(value));
        return shortHash(text.toString());
    }

    /** 64 bits: ample to tell apart the versions of one table. */
    public static String shortHash(String text) {
        return Hashes.of(text).substring(0, 16);
    }

    /** The descriptions whose hash differs, or that only one side has. What is due to an upgrade alone is left out. */
    public static List<String> changed(Map<String, String> before, Map<String, String> now) {
        return changed(before, now, false);
    }

    /** As above, for a checkpoint of {@code observable}. */
    public static List<String> changed(Map<String, String> before, Map<String, String> now, Observable observable) {
        return changed(before, before.getOrDefault(VERSION, ""), now, () -> {
            Map<String, String> former = new TreeMap<>(now);
            former.putAll(observable.formerInputs().get());
            return former;
        });
    }

    /** As above, for inputs that {@code version} stored. It asks for the {@code former} ones only if they may help. */
    public static List<String> changed(
            Map<String, String> before, String version, Map<String, String> now, Supplier<Map<String, String>> former) {
        boolean oneVersion = version.equals(Version.NUMBER);
        List<String> changed = changed(before, now, oneVersion);
        if (changed.isEmpty() || !FORMER.contains(version)) {
            return changed;
        }
        List<String> formerly = changed(before, former.get(), oneVersion);
        return formerly.size() <= changed.size() ? formerly : changed;
    }

    private static List<String> changed(Map<String, String> before, Map<String, String> now, boolean oneVersion) {
        List<String> all = Stream.concat(before.keySet().stream(), now.keySet().stream())
                .filter(name -> !Objects.equals(before.get(name), now.get(name)))
                .filter(name -> oneVersion || !WITHIN_A_VERSION.contains(name))
                .filter(name -> !FirstLibrary.explains(name, before.get(name), now.get(name)))
                .distinct()
                .sorted()
                .toList();
        List<String> plain =
                all.stream().filter(name -> !Observable.RESOLVED.contains(name)).toList();
        return !plain.isEmpty() ? plain : all.contains(Observable.NAMES) ? List.of(Observable.NAMES) : all;
    }

    /** "a", "a and b", "a, b and c". */
    public static String inWords(Collection<String> things) {
        List<String> list = List.copyOf(things);
        int last = list.size() - 1;
        return last <= 0 ? String.join("", list) : String.join(", ", list.subList(0, last)) + " and " + list.get(last);
    }
}
