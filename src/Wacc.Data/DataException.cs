namespace Wacc.Data;

/// <summary>A file cannot be read as asked. The message names the place, the cause and any clause of <c>data</c> that settles it.</summary>
internal sealed class DataException(string message) : Exception(message);
