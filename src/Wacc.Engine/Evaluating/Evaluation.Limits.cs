using Wacc.Language;
using Wacc.Language.Diagnostics;
using Wacc.Language.Plans;
using Wacc.Language.Values;

namespace Wacc.Engine.Evaluating;

/// <summary>Counts the memory and the work that a decision takes, since a short script can multiply rows by rules, or rows by rows.</summary>
internal sealed partial class Evaluation
{
    private long kept,
        read;
    private Diagnostic? overLimit;

    private static long Size(Value value)
    {
        switch (value)
        {
            case ListValue { Items: [ListValue or SeriesValue, ..] } nested:
                long size = 0;
                foreach (var item in nested.Items)
                {
                    size += Size(item);
                }

                return size;
            case ListValue list:
                return list.Items.Count;
            case SeriesValue series:
                return series.View.Data.Count / 16;
            case TableValue table:
                return table.Rows.Count;
            default:
                return value is Unavailable lack ? lack.Needs.Count / 2 : 0;
        }
    }

    // Only a call makes a new series. Any other node's is a view of one that exists.
    private Value Charge(Node node, Value value) =>
        (kept += 1 + (node is CallNode or GatherNode or ScreenNode || value is ListValue ? Size(value) / 8 : 0)) <= Limits.Values
            ? value
            : throw new DiagnosticException(overLimit ??= Messages.OverLimit(node.Location, "values in one decision", Limits.Values));

    private void Charge(CallNode call, Value[] arguments)
    {
        foreach (var argument in arguments)
        {
            read += Size(argument);
        }

        if (read > Limits.ItemsRead)
        {
            throw new DiagnosticException(
                overLimit ??= Messages.OverLimit(call.Location, "items that the functions of one decision read", Limits.ItemsRead)
            );
        }
    }
}
