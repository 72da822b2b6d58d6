using MathNet.Numerics.LinearAlgebra;
using MathNet.Numerics.LinearAlgebra.Factorization;
using Wacc.Estimation.Statistics;
using static System.FormattableString;

namespace Wacc.Estimation.Regression;

/// <summary>An ordinary least-squares fit on several regressors, with classical standard errors.</summary>
/// <param name="Intercept">Zero, like its error, in a fit through the origin.</param>
/// <param name="RSquared">Measured about the mean, or about zero in a fit through the origin.</param>
/// <param name="ResidualDeviation">Divides by the observations less the coefficients.</param>
internal sealed record LeastSquares(
    double[] Slopes,
    double[] SlopeErrors,
    double Intercept,
    double InterceptError,
    double RSquared,
    double ResidualDeviation,
    int Observations
)
{
    private const int Refinements = 4;

    /// <summary>Fits by QR, then refines with residuals in double the precision, which badly conditioned data need.</summary>
    /// <param name="regressors">One array for each variable, as long as <paramref name="y"/>.</param>
    public static LeastSquares Fit(double[] y, IReadOnlyList<double[]> regressors, bool intercept = true)
    {
        double[][] columns = intercept ? [.. regressors, Array.ConvertAll(y, _ => 1.0)] : [.. regressors];
        CheckShape(y, columns);
        var inverse = InverseOfR(columns);
        var coefficients = Vector<double>.Build.Dense(columns.Length);
        for (var step = 0; step <= Refinements; step++)
        {
            var residuals = Residuals(y, columns, coefficients);
            var gradient = Vector<double>.Build.Dense(columns.Length, j => Dot(columns[j], residuals));
            coefficients += inverse * inverse.TransposeThisAndMultiply(gradient);
        }

        var unexplained = Residuals(y, columns, coefficients).Sum(residual => residual.Value * residual.Value);
        var centre = intercept ? Descriptive.Mean(y) : 0;
        var total = y.Sum(value => (value - centre) * (value - centre));
        var deviation = Math.Sqrt(unexplained / (y.Length - columns.Length));
        var errors = (inverse.RowNorms(2) * deviation).ToArray();
        var k = regressors.Count;
        return new(
            coefficients.ToArray()[..k],
            errors[..k],
            intercept ? coefficients[k] : 0,
            intercept ? errors[k] : 0,
            total > 0 ? Math.Max(0, 1 - (unexplained / total)) : 0,
            deviation,
            y.Length
        );
    }

    private static void CheckShape(double[] y, double[][] columns)
    {
        if (columns.Length == 0 || columns.Any(column => column.Length != y.Length))
        {
            throw new EstimationException("A regression needs at least one explanatory variable, each with a value for every observation.");
        }

        if (y.Length <= columns.Length)
        {
            throw new EstimationException(
                Invariant(
                    $"A regression with {columns.Length} coefficients needs at least {columns.Length + 1} observations; there are {y.Length}."
                )
            );
        }
    }

    private static Matrix<double> InverseOfR(double[][] columns)
    {
        var design = Matrix<double>.Build.DenseOfColumnArrays(columns);
        var lengths = design.ColumnNorms(2);
        var r = design.QR(QRMethod.Thin).R;
        if (Enumerable.Range(0, columns.Length).Any(j => !(Math.Abs(r[j, j]) > 1e-11 * lengths[j])))
        {
            throw new EstimationException(
                "The regression has no single answer: an explanatory variable is constant, or is a combination of the others. "
                    + "Shares that add up to 100% need a regression with no intercept."
            );
        }

        return r.Inverse();
    }

    private static CompensatedSum[] Residuals(double[] y, double[][] columns, Vector<double> coefficients)
    {
        var residuals = new CompensatedSum[y.Length];
        for (var i = 0; i < y.Length; i++)
        {
            residuals[i].Add(y[i]);
            for (var j = 0; j < columns.Length; j++)
            {
                residuals[i].AddProduct(-coefficients[j], columns[j][i]);
            }
        }

        return residuals;
    }

    private static double Dot(double[] column, CompensatedSum[] residuals)
    {
        var sum = default(CompensatedSum);
        for (var i = 0; i < column.Length; i++)
        {
            sum.AddProduct(column[i], residuals[i].Value);
            sum.AddProduct(column[i], residuals[i].Remainder);
        }

        return sum.Value;
    }
}
