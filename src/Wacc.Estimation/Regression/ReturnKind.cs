namespace Wacc.Estimation.Regression;

internal enum ReturnKind
{
    Simple,
    Log,
}
