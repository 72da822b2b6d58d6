namespace Wacc.Estimation.Regression;

/// <summary>How the standard error of a slope is estimated.</summary>
internal enum StandardErrors
{
    /// <summary>One residual variance, with n − 2 degrees of freedom.</summary>
    Classical,

    /// <summary>Robust to heteroscedasticity, with the factor n / (n − 2) (HC1).</summary>
    White,

    /// <summary>Also robust to autocorrelation: Bartlett weights 1 − j / (lags + 1), no prewhitening, no small-sample factor.</summary>
    NeweyWest,
}
