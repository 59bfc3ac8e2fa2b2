package org.viblang.lang.value;

/** Follows the rows of a result table through a script, so that a fit can tell which sweep points its data come from. */
public interface Lineage {
    /** For a table that no experiment made. */
    Lineage NONE = new Lineage() {};

    /** That of the given rows. */
    default Lineage select(int[] rows) {
        return this;
    }

    /** The script has taken a column of results from these rows. */
    default void noteRead() {}
}
