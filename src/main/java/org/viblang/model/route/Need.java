package org.viblang.model.route;

import java.util.Collection;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** Something that may be asked of a sample and takes time or memory. A cost is estimated for a set of these. */
public enum Need {
    /** Every ω². */
    SPECTRUM,
    /** Every mode, as an N × N array. */
    MODES(SPECTRUM),
    /** Every participation ratio, which some routes find without keeping the modes. */
    PARTICIPATION(SPECTRUM),
    MASS,
    STIFFNESS,
    /** M⁻¹. Solving comes first, since it refuses a mass matrix that has an inverse but is not positive definite. */
    INVERSE_MASS(SPECTRUM),
    /** M⁻¹K. */
    H(INVERSE_MASS, STIFFNESS),
    LIOUVILLIAN(INVERSE_MASS, STIFFNESS),
    /** Positions or velocities in time. */
    MOTION(MODES, MASS),
    /** The number of modes below some values. */
    COUNTS,
    /** Some ω². */
    SELECTION,
    /** Some ω² that need not be the lowest. */
    ANY_SELECTION(SELECTION),
    /** The modes or participation ratios of a selection. */
    SELECTED_MODES(SELECTION),
    /** Chebyshev moments of the density of modes. */
    MOMENTS;

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
    private final List<Need> prerequisites;

    Need(Need... prerequisites) {
        this.prerequisites = List.of(prerequisites);
    }

    /** These needs, and all that is computed on the way to them. */
    public static Set<Need> withPrerequisites(Collection<Need> needs) {
        Set<Need> all = EnumSet.noneOf(Need.class);
        needs.forEach(need -> need.addTo(all));
        return all;
    }

    private void addTo(Set<Need> all) {
        all.add(this);
        prerequisites.forEach(need -> need.addTo(all));
    }
}
