namespace Wacc.Estimation;

/// <summary>The data or the arguments do not allow an estimate. The message is written for the user.</summary>
internal class EstimationException(string message) : Exception(message);

/// <summary>A series does not reach across its window, fills too little of it, or is too coarse for it.</summary>
internal sealed class CoverageException(string message) : EstimationException(message);
