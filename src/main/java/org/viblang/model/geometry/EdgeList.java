package org.viblang.model.geometry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.viblang.base.Memory;
import org.viblang.base.Monitor;
import org.viblang.base.Numbers;
import org.viblang.base.VibException;

/** Bonds as a user lists them. They are checked, and given their images. */
public final class EdgeList {
    /** A repeated pair may be meant for another image, if that is at most so many times as far as the nearest. */
    private static final double RIVAL = 1.5;

    private final int[] ends;
    private final int dimension;
    private final double[] shifts;

    /** The bonds of each pair of sites that has several. */
    private final Collection<List<Integer>> repeats;

    private EdgeList(int sites, double[] pairs, int dimension) {
        this.dimension = dimension;
        ends = new int[pairs.length];
        for (int at = 0; at < ends.length; at++) {
            ends[at] = (int) pairs[at];
            if (ends[at] != pairs[at] || ends[at] < 0 || ends[at] >= sites) {
                throw VibException.badInput(
                        "bond " + at / 2 + " ends at site " + Numbers.exact(pairs[at]) + ", which does not exist",
                        "the sites are numbered from 0 to " + (sites - 1));
            }
            if (at % 2 == 1 && ends[at] == ends[at - 1]) {
                throw VibException.badInput(
                        "bond " + at / 2 + " joins site " + ends[at] + " to itself",
                        "remove it; pinning ties a site to its place");
            }
        }
        shifts = new double[Memory.doubles(ends.length / 2.0 * dimension, "the bonds' shifts")];
        repeats = findRepeats(sites);
    }

    /**
     * The geometry of a list. It warns of bonds that seem to stand twice by mistake.
     *
     * @param pairs two site indexes for each bond
     * @param shifts a row for each bond, or null for the nearest images
     */
    public static Geometry graph(int sites, double[] pairs, @Nullable Points points, double @Nullable [] shifts) {
        if (points != null && points.count() != sites) {
            throw VibException.badInput(
                    "positions has " + points.count() + " rows, but there are " + sites + " sites",
                    "give one row of coordinates for each site");
        }
        EdgeList list = new EdgeList(sites, pairs, points == null ? 0 : points.dimension());
        if (points != null && shifts != null) {
            list.take(shifts, points.cell());
        } else if (points != null) {
            list.findImages(points);
        }
        list.warnIfMirrored();
        return points == null
                ? Geometry.of("graph", sites, list.ends)
                : Geometry.of(points, new Bonds(list.ends, list.shifts));
    }

    private Collection<List<Integer>> findRepeats(int sites) {
        long[] pairs = new long[ends.length / 2];
        Arrays.setAll(pairs, b -> (long) sites * low(b) + high(b));
        long[] sorted = pairs.clone();
        Arrays.sort(sorted);
        Map<Long, List<Integer>> groups = new LinkedHashMap<>();
        for (int at = 1; at < sorted.length; at++) {
            if (sorted[at] == sorted[at - 1]) {
                groups.put(sorted[at], new ArrayList<>());
            }
        }
        for (int bond = 0; bond < pairs.length && !groups.isEmpty(); bond++) {
            List<Integer> group = groups.get(pairs[bond]);
            if (group != null) {
                group.add(bond);
            }
        }
        return groups.values();
    }

    private void take(double[] given, Cell cell) {
        for (int at = 0; at < shifts.length; at++) {
            shifts[at] = given[at];
            if (given[at] % 1 != 0 || (given[at] != 0 && !cell.isPeriodic(at % dimension))) {
                throw VibException.badInput(
                        "bond " + at / dimension + " is shifted by " + Numbers.exact(given[at]) + " times edge "
                                + at % dimension + " of the box",
                        "a shift is a whole number, and 0 in a direction that is not periodic");
            }
        }
    }

    private void findImages(Points points) {
        for (int bond = 0; bond < ends.length / 2; bond++) {
            setImage(bond, points.cell().nearest(points.difference(low(bond), high(bond))));
        }
        repeats.forEach(group -> shareImages(group, points));
    }

    /** The bonds of one pair take its equally near images in turn, as those of a small lattice do. */
    private void shareImages(List<Integer> group, Points points) {
        Cell cell = points.cell();
        int first = group.get(0);
        double[] direct = points.difference(low(first), high(first));
        double least = cell.length(direct, image(first));
        List<double[]> rivals = cell.around(image(first)).stream()
                .filter(shift -> cell.length(direct, shift) <= RIVAL * least)
                .toList();
        List<double[]> nearest = rivals.stream()
                .filter(shift -> cell.length(direct, shift) <= least * (1 + Cell.SLACK))
                .toList();
        for (int turn = 1; turn < group.size(); turn++) {
            setImage(group.get(turn), nearest.get(turn % nearest.size()));
        }
        if (nearest.size() < Math.min(group.size(), rivals.size())) {
            Monitor.current()
                    .warn(
                            "repeated image",
                            "sites " + low(first) + " and " + high(first) + " are bonded twice by the same image,"
                                    + " though another is nearly as close; name each bond's image with shifts:");
        }
    }

    /** Quiet if each bond of a pair has an image of its own, as across a periodic direction of two cells. */
    private void warnIfMirrored() {
        int mirrored = repeats.stream()
                .filter(group -> group.stream().map(this::sense).distinct().count() == 2)
                .mapToInt(List::size)
                .sum();
        if (mirrored == ends.length / 2 && repeats.stream().anyMatch(this::repeatsAnImage)) {
            Monitor.current()
                    .warn(
                            "mirrored bonds",
                            "every bond is listed in both directions, so each spring counts twice; keep one direction"
                                    + " with bonds[bonds[:, 0] < bonds[:, 1]], or, if two springs are meant, list"
                                    + " both the same way round");
        }
    }

    private boolean repeatsAnImage(List<Integer> group) {
        return group.stream().map(b -> Arrays.toString(image(b))).distinct().count() < group.size();
    }

    private int low(int bond) {
        return Math.min(ends[2 * bond], ends[2 * bond + 1]);
    }

    private int high(int bond) {
        return Math.max(ends[2 * bond], ends[2 * bond + 1]);
    }

    private int sense(int bond) {
        return ends[2 * bond] < ends[2 * bond + 1] ? 1 : -1;
    }

    /** The shift of a bond as seen from its lower site. Adding 0 turns −0 into 0. */
    private double[] image(int bond) {
        double[] image = new double[dimension];
        Arrays.setAll(image, k -> sense(bond) * shifts[bond * dimension + k] + 0.0);
        return image;
    }

    private void setImage(int bond, double[] image) {
        for (int k = 0; k < dimension; k++) {
            shifts[bond * dimension + k] = sense(bond) * image[k] + 0.0;
        }
    }
}
