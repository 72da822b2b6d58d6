using Wacc.Data;
using Wacc.Estimation;
using Wacc.Estimation.TimeSeries;
using Wacc.Language.Diagnostics;
using Wacc.Language.Plans;
using Wacc.Language.Values;

namespace Wacc.Engine.Evaluating;

/// <summary>Data, and the windows on it.</summary>
internal sealed partial class Evaluation
{
    // A decision with no date may still use a window that has its own. Any other use of a series is refused.
    private static readonly DateOnly Undated = new(9000, 12, 31);

    // Every row of a column asks for the same window, and calendar arithmetic is slow.
    private (WindowTerms? Terms, Window Range) lastRange;

    private Value Read(DataNode node)
    {
        var (data, name) = (node.Data, node.Data.Name.Text);
        if (session.Data is not { } store)
        {
            return new Unavailable([name]);
        }

        try
        {
            if (node.Kind.Sort != Sort.Table)
            {
                return node.Kind.Sort == Sort.Panel
                    ? store.Panel(data, node.Kind).At(AsOf ?? Undated)
                    : store.Series(data, node.Kind).At(AsOf ?? Undated);
            }

            var table = store.Table(data, node.Declared);
            foreach (var warning in table.Warnings)
            {
                session.Warn(Messages.DoubtfulData(node.Location, warning.Message));
            }

            return table.Value;
        }
        catch (DataException failure)
        {
            throw new DiagnosticException(Messages.UnreadableData(node.Location, name, failure.Message));
        }
    }

    private Value PanelSeries(PanelSeriesNode node, string? row)
    {
        var (value, key) = (ValueOf(node.Panel), ValueOf(node.Key, row));
        try
        {
            return value is PanelValue panel && key is not (Unavailable or Blank)
                ? panel.Read(TableValue.KeyOf(key))
                : (Value?)Unavailable.Among([value, key]) ?? Blank.Cell;
        }
        catch (DataException failure)
        {
            throw new DiagnosticException(Messages.UnreadableData(node.Location, CurrentName, failure.Message));
        }
    }

    private Value Windowed(WindowNode node, string? row)
    {
        var value = ValueOf(node.Series, row);
        if (value is not SeriesValue series)
        {
            return value;
        }

        var operands = Operands(node, row);
        if (Unavailable.Among(operands) is not null || HasBlank(operands))
        {
            return (Value?)Unavailable.Among(operands) ?? Blank.Cell;
        }

        var (view, terms) = (series.View, node.Terms);
        var covering =
            terms.Covering is not null && view.Covering == SeriesView.DefaultCovering
                ? ((NumberValue)ValueOf(terms.Covering, row)).Number
                : view.Covering;
        return series with
        {
            View = view with
            {
                Window = terms.HasRange ? Range(node, row) : view.Window,
                Sampling = view.Sampling ?? terms.Sampling,
                Covering = covering,
            },
        };
    }

    private Window Range(WindowNode node, string? row)
    {
        var terms = node.Terms;
        if (ReferenceEquals(terms, lastRange.Terms))
        {
            return lastRange.Range;
        }

        var last = terms.Last is null ? Date(node) : ((DateValue)ValueOf(terms.Last, row)).Date;
        try
        {
            var range = terms.First is null
                ? Window.Ending(last, ((DurationValue)ValueOf(terms.Length!, row)).Duration)
                : new(((DateValue)ValueOf(terms.First, row)).Date, last);
            lastRange = ((terms.Length?.Rows ?? terms.First?.Rows ?? terms.Last?.Rows) is null ? terms : null, range);
            return range;
        }
        catch (EstimationException failure)
        {
            throw Fault(node, failure);
        }
    }

    /// <summary>Raises what is doubtful about a series, at the point where a function reads it.</summary>
    private void Inspect(CallNode call, Node operand, SeriesValue series)
    {
        var window = series.View.Window;
        if (window is null)
        {
            Date(call);
            if (!call.Function.ReadsThinSeries)
            {
                session.Warn(Messages.NoWindow(call.Location, current.Figure?.Name ?? plan.Name));
            }
        }

        for (var i = 0; i < series.Cautions.Count; i++)
        {
            var (message, date) = series.Cautions[i];
            if (
                date is null
                || (date <= (window?.Last ?? AsOf) && (window is { } range ? date >= range.First : !call.Function.ReadsThinSeries))
            )
            {
                session.Warn(Messages.DoubtfulData(operand.Location, message));
            }
        }
    }
}
