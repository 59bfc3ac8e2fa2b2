package org.viblang.linalg;

/** A dense matrix in EJML's row-major storage. Once made, it is never changed. */
public sealed interface Matrix permits RealMatrix, ComplexMatrix {
    int rows();

    int columns();

    double re(int row, int column);

    double im(int row, int column);
}
