package org.viblang.model.geometry;

/**
 * Bonds among the images of {@link Points}. They stay valid when the points move or their cell is strained.
 *
 * @param ends bond b leads from point {@code ends[2b]} to an image of point {@code ends[2b + 1]}
 * @param shifts for each bond, the shift of the {@link Cell} that names this image
 */
public record Bonds(int[] ends, double[] shifts) {
    public int count() {
        return ends.length / 2;
    }
}
