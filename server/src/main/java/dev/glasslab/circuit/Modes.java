package dev.glasslab.circuit;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;

/**
 * The natural modes of a network under one drive.
 *
 * <p>The nodes obey C v' = i - G v. With C = L Lᵀ, the matrix L⁻¹ G L⁻ᵀ is symmetric, so it has real eigenvalues and
 * orthogonal eigenvectors Q. Each column of L⁻ᵀ Q is then a pattern of voltages that decays at its own rate.
 */
final class Modes {
    /** Stands for ground where a node is wanted. */
    static final int GROUND = -1;

    private final int floating;
    private final double[] rates;
    private final double[][] voltsByNodeAndMode;
    private final double[][] weightByModeAndNode;
    private final double[] steadyVolts;
    private final double[] supplyAmperesByMode;
    private final double steadySupplyAmperes;

    /** The supply, and the conductance from it to each node. */
    record Supply(double volts, double[] siemens) {}

    /**
     * @param floating how many parts of the network have no path to a rail. Each keeps its charge for ever: a mode of
     *     rate zero, which rounding could not tell from a very slow one.
     */
    Modes(
            DMatrixRMaj lower,
            DMatrixRMaj lowerInverse,
            DMatrixRMaj siemens,
            double[] amperes,
            int floating,
            Supply supply) {
        this.floating = floating;
        int count = amperes.length;
        DMatrixRMaj symmetric =
                CommonOps_DDRM.multTransB(CommonOps_DDRM.mult(lowerInverse, siemens, null), lowerInverse, null);
        EigenDecomposition_F64<DMatrixRMaj> eigen = DecompositionFactory_DDRM.eig(count, true, true);
        if (!eigen.decompose(symmetric)) {
            throw new IllegalStateException("The network's modes did not converge.");
        }
        int[] slowestFirst = IntStream.range(0, count)
                .boxed()
                .sorted(Comparator.comparingDouble(mode -> eigen.getEigenvalue(mode).real))
                .mapToInt(mode -> mode)
                .toArray();

        rates = new double[count - floating];
        voltsByNodeAndMode = new double[count][count];
        weightByModeAndNode = new double[count][];
        steadyVolts = new double[count];
        supplyAmperesByMode = new double[count];
        for (int mode = 0; mode < count; mode++) {
            DMatrixRMaj vector = eigen.getEigenVector(slowestFirst[mode]);
            double[] shape = CommonOps_DDRM.multTransA(lowerInverse, vector, null).data;
            weightByModeAndNode[mode] = CommonOps_DDRM.mult(lower, vector, null).data;
            supplyAmperesByMode[mode] = -dot(shape, supply.siemens);
            double steady = 0;
            if (mode >= floating) {
                rates[mode - floating] = Math.max(Double.MIN_NORMAL, eigen.getEigenvalue(slowestFirst[mode]).real);
                steady = dot(shape, amperes) / rates[mode - floating];
            }
            for (int node = 0; node < count; node++) {
                voltsByNodeAndMode[node][mode] = shape[node];
                steadyVolts[node] += steady * shape[node];
            }
        }
        steadySupplyAmperes = supply.volts * Arrays.stream(supply.siemens).sum() - dot(steadyVolts, supply.siemens);
    }

    /** How the voltages go on from these. */
    Response from(double[] startVolts) {
        double[] away = new double[startVolts.length];
        Arrays.setAll(away, node -> startVolts[node] - steadyVolts[node]);
        double[] amplitudes = new double[away.length];
        Arrays.setAll(amplitudes, mode -> dot(weightByModeAndNode[mode], away));
        return new Response(amplitudes);
    }

    private static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }

    /** The voltages of all nodes from one moment on, for as long as the drive lasts. */
    final class Response {
        private final double[] amplitudes;

        private Response(double[] amplitudes) {
            this.amplitudes = amplitudes;
        }

        double[] voltsAt(double seconds) {
            double[] left = amplitudes.clone();
            for (int mode = floating; mode < left.length; mode++) {
                double exponent = rates[mode - floating] * seconds;
                left[mode] *= exponent < Curve.SPENT ? Math.exp(-exponent) : 0;
            }
            double[] volts = new double[left.length];
            Arrays.setAll(volts, node -> steadyVolts[node] + dot(voltsByNodeAndMode[node], left));
            return volts;
        }

        /** The charge drawn from the supply in the first so many seconds. */
        double coulombs(double seconds) {
            double coulombs = steadySupplyAmperes * seconds;
            for (int i = 0; i < rates.length; i++) {
                coulombs += supplyAmperesByMode[floating + i]
                        * amplitudes[floating + i]
                        * Curve.gone(rates[i] * seconds)
                        / rates[i];
            }
            return coulombs;
        }

        /** The voltage of one node less that of another, or of {@link #GROUND}. */
        Curve curve(int plus, int minus) {
            double finalVolts = steadyVolts[plus] - (minus == GROUND ? 0 : steadyVolts[minus]);
            double[] high = voltsByNodeAndMode[plus];
            double[] low = minus == GROUND ? new double[high.length] : voltsByNodeAndMode[minus];
            for (int mode = 0; mode < floating; mode++) {
                finalVolts += (high[mode] - low[mode]) * amplitudes[mode];
            }
            double[] terms = new double[rates.length];
            for (int i = 0, mode = floating; i < terms.length; i++, mode++) {
                terms[i] = (high[mode] - low[mode]) * amplitudes[mode];
            }
            return new Curve(finalVolts, terms, rates);
        }
    }
}
