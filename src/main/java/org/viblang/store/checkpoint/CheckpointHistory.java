package org.viblang.store.checkpoint;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.viblang.ensemble.plan.Observable;
import org.viblang.ensemble.plan.SweepPoint;
import org.viblang.ensemble.reduce.Reducer;
import org.viblang.ensemble.tally.SampleSequence;
import org.viblang.model.Solver;
import org.viblang.store.Inputs;

/**
 * The checkpoints that earlier runs left for one observable at one sweep point, and why any of them is of no use.
 *
 * <p>Another version of vib gives the same inputs another hash, and so its files have other names. They are recognised
 * by the inputs inside them, and continued under those names: no values are copied, and no shard renames a file that
 * another is reading.
 */
final class CheckpointHistory {
    private static final String DAMAGED = "the checkpoint is damaged";

    /** The one that has come farthest is the greatest. Among equals, this version's samples are preferred. */
    private static final Comparator<Checkpoint> PROGRESS = Comparator.<Checkpoint>comparingLong(
                    checkpoint -> checkpoint.tally().end())
            .thenComparing(Checkpoint::ofThisVersion);

    private final Path folder;
    private final String place;
    private final List<CheckpointName> stored;
    private final SweepPoint point;
    private final Reducer reducer;
    private final NavigableMap<String, String> inputs;
    private final String hash;
    private final Reuse reuse;
    private final Recheck recheck;
    private final Recheck.Subject subject;
    private final Observable observable;

    /** The files that were loaded and rechecked. */
    private final Map<CheckpointName, Recheck.Verdict> verdicts = new HashMap<>();

    /** How the inputs of stored files differ from the present ones, by the hash in their names. */
    private final Map<String, List<String>> changes = new HashMap<>();

    /** The stored files that have the present inputs. */
    private final List<CheckpointName> matching;

    private final Map<CheckpointName, String> rejected = new HashMap<>();
    private final Set<CheckpointName> savedByOtherVersion = new HashSet<>();

    /** {@code stored} names the files of this {@code place}, the newest first. */
    CheckpointHistory(
            Path folder,
            String place,
            List<CheckpointName> stored,
            Recheck.Subject subject,
            Solver solver,
            Reuse reuse,
            Recheck recheck) {
        this.observable = subject.point().observables().get(subject.observable());
        this.folder = folder;
        this.place = place;
        this.stored = stored;
        this.point = subject.point();
        this.subject = subject;
        this.recheck = recheck;
        this.reducer = observable.reducer();
        this.inputs = Inputs.of(point, observable, solver);
        this.hash = Inputs.hash(inputs);
        this.reuse = reuse;
        changes.put(hash, List.of());
        for (CheckpointName name : stored) {
            if (!changes.containsKey(name.inputs())) {
                try {
                    changes.put(
                            name.inputs(), Inputs.changed(Checkpoint.inputsOf(name.file(folder)), inputs, observable));
                } catch (IOException unreadable) {
                    rejected.put(name, DAMAGED);
                }
            }
        }
        this.matching = stored.stream()
                .filter(name -> List.of().equals(changes.get(name.inputs())))
                .toList();
    }

    /** The checkpoint of all samples that has come farthest with its shards and is not {@link #unfit}; else an empty one. */
    Checkpoint best() {
        Comparator<Checkpoint> order = Comparator.<Checkpoint>comparingLong(whole -> -missingWithShards(whole))
                .thenComparing(PROGRESS);
        Checkpoint best = null;
        for (int generation = 0; ; generation++) {
            Checkpoint found = open(generation, SampleSequence.ALL);
            if (!matching.contains(found.name())) {
                return best == null ? found : best;
            }
            if (!unfit(found) && (best == null || order.compare(found, best) > 0)) {
                best = found;
            }
        }
    }

    private long missingWithShards(Checkpoint whole) {
        return shardSets(whole).stream().mapToLong(this::missing).reduce(missing(List.of(whole)), Math::min);
    }

    /** How many samples {@code parts} lack between them. */
    long missing(List<Checkpoint> parts) {
        return parts.stream()
                .mapToLong(part -> part.tally().missing(point.samples()))
                .sum();
    }

    /** The checkpoints of each of the {@link #shardings}, unless one of them is {@link #unfit}. */
    List<List<Checkpoint>> shardSets(Checkpoint whole) {
        return shardings(whole).stream()
                .map(first -> IntStream.range(0, first.stride())
                        .mapToObj(residue -> open(
                                whole.name().generation(), new SampleSequence(first.from(), first.stride(), residue)))
                        .toList())
                .filter(set -> set.stream().noneMatch(this::unfit))
                .toList();
    }

    /** The best stored checkpoint of these samples, whichever version began it; else an empty one. */
    Checkpoint open(int generation, SampleSequence lane) {
        return matching.stream()
                .filter(name -> name.generation() == generation && name.lane().equals(lane))
                .map(this::load)
                .max(Comparator.<Checkpoint, Boolean>comparing(found -> !unfit(found))
                        .thenComparing(PROGRESS))
                .orElseGet(() -> empty(new CheckpointName(place, hash, generation, lane)));
    }

    /** The stored checkpoint if it is sound and its data files are unchanged; else an empty one. */
    private Checkpoint load(CheckpointName name) {
        Checkpoint checkpoint = empty(name);
        NavigableMap<String, String> before;
        try {
            before = checkpoint.load();
        } catch (IOException damaged) {
            return reject(name, DAMAGED);
        }
        List<String> changed = Inputs.changed(before, inputs, observable);
        if (!changed.isEmpty()) {
            return reject(name, Inputs.inWords(changed) + " changed");
        }
        for (Map.Entry<String, String> file : checkpoint.files().entrySet()) {
            if (!file.getValue().equals(point.sampler().hashOf(file.getKey()))) {
                return reject(name, "the file " + file.getKey() + " changed");
            }
        }
        boolean upgrade = !before.equals(inputs);
        if (upgrade) {
            savedByOtherVersion.add(name);
            checkpoint.tally().setFingerprint(null);
        }
        if (reuse != Reuse.NOTHING && hasSamples(checkpoint) && !unfit(checkpoint)) {
            verdicts.computeIfAbsent(
                            name,
                            any -> upgrade && observable.ambiguous()
                                    ? recheck.samples(checkpoint.tally(), subject)
                                    : recheck.fingerprint(checkpoint.tally(), subject))
                    .warning(recheck.experiment())
                    .ifPresent(warning -> checkpoint.warnings().put(Recheck.TOPIC + warning, warning));
        }
        whyUnfit(checkpoint).ifPresent(reason -> rejected.put(name, reason));
        return checkpoint;
    }

    private static boolean hasSamples(Checkpoint checkpoint) {
        return checkpoint.name().lane().count(0, checkpoint.tally().end()) > 0;
    }

    private Checkpoint reject(CheckpointName name, String reason) {
        rejected.put(name, reason);
        return empty(name);
    }

    Checkpoint empty(CheckpointName name) {
        return Checkpoint.empty(folder, name, inputs, reducer);
    }

    /** Whether a sound checkpoint cannot serve this run. It may serve another, so it is kept. */
    boolean unfit(Checkpoint checkpoint) {
        return whyUnfit(checkpoint).isPresent();
    }

    private Optional<String> whyUnfit(Checkpoint checkpoint) {
        if (checkpoint.tally().end() > point.samples()) {
            // A sum cannot give samples back.
            return Optional.of("the number of samples went down");
        }
        if (hasSamples(checkpoint) && verdicts.get(checkpoint.name()) == Recheck.Verdict.STALE) {
            return Optional.of("the script no longer gives the values in the checkpoint");
        }
        return reuse == Reuse.THIS_VERSION && !checkpoint.ofThisVersion()
                ? Optional.of("the checkpoint has samples of vib " + Inputs.inWords(checkpoint.otherVersions())
                        + ", and a lock holds those of one version")
                : Optional.empty();
    }

    /** Saves a checkpoint that another version saved last, so that later edits are judged by this version's inputs. */
    void takeOver(Checkpoint checkpoint) {
        if (savedByOtherVersion.remove(checkpoint.name())) {
            checkpoint.save(true);
        }
    }

    /** The first lane of each set of shards that starts from nothing, or from where {@code whole} ends. */
    List<SampleSequence> shardings(Checkpoint whole) {
        return matching.stream()
                .filter(name ->
                        name.sharded() && name.generation() == whole.name().generation())
                .map(name -> new SampleSequence(name.lane().from(), name.lane().stride(), 0))
                .filter(lane -> lane.from() == 0 || lane.from() == whole.tally().end())
                .distinct()
                .toList();
    }

    /** Why the newest stored checkpoint among {@code candidates} was not used, if there is any reason. */
    Optional<String> whyNot(Predicate<CheckpointName> candidates) {
        boolean anyMatches = matching.stream().anyMatch(candidates);
        return (anyMatches ? matching : stored)
                .stream()
                        .filter(candidates)
                        .map(name -> anyMatches || !changes.containsKey(name.inputs())
                                ? rejected.get(name)
                                : Inputs.inWords(changes.getOrDefault(name.inputs(), List.of())) + " changed")
                        .filter(Objects::nonNull)
                        .findFirst();
    }
}
