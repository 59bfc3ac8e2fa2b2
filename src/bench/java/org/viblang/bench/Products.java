package org.viblang.bench;

import org.ejml.data.ZMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.CommonOps_ZDRM;
import org.openjdk.jmh.annotations.Benchmark;
import org.viblang.linalg.Algebra;
import org.viblang.linalg.ComplexMatrix;
import org.viblang.linalg.RealMatrix;

/** A·B and C†C. */
public class Products extends Operands {
    @Benchmark
    public Object multiplyTuned() {
        return Algebra.multiply(ginibre, mass);
    }

    @Benchmark
    public Object multiplyEjml() {
        if (ginibre instanceof ComplexMatrix a) {
            ZMatrixRMaj product = new ZMatrixRMaj(size, size);
            CommonOps_ZDRM.mult(a.ejml(), ((ComplexMatrix) mass).ejml(), product);
            return product;
        }
        return CommonOps_DDRM.mult(((RealMatrix) ginibre).ejml(), ((RealMatrix) mass).ejml(), null);
    }

    @Benchmark
    public Object gramTuned() {
        return Algebra.gram(ginibre);
    }

    @Benchmark
    public Object gramEjml() {
        if (ginibre instanceof ComplexMatrix c) {
            ZMatrixRMaj product = new ZMatrixRMaj(size, size);
            CommonOps_ZDRM.multTransA(c.ejml(), c.ejml(), product);
            return product;
        }
        return CommonOps_DDRM.multInner(((RealMatrix) ginibre).ejml(), null);
    }
}
