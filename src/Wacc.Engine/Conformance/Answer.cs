using Wacc.Language.Text;
using Wacc.Language.Values;

namespace Wacc.Engine.Conformance;

/// <summary>Something that was seen in a script, in words, and where.</summary>
internal sealed record Evidence(string Text, Location? Location);

/// <summary>A value of a condition or of a part of one. A question has several where a rule has several windows, say.</summary>
/// <param name="Value">Null if the script cannot show it.</param>
internal sealed record Answer(Value? Value, IReadOnlyList<Evidence> Evidence)
{
    public static Answer Of(Value? value, string text, Location? at) => new(value, [new(text, at)]);

    public static Answer Of(bool isTrue, string text, Location? at) => Of(BooleanValue.Of(isTrue), text, at);

    public static Answer Of(string word, string text, Location? at) => Of(new TextValue(word), text, at);

    public static Answer Unknown(string why, Location? at) => new(null, [new(why, at)]);

    /// <summary>Three-valued logic: any answer with the decisive value decides; failing that, one that is unknown leaves all unknown.</summary>
    /// <param name="decisive">False for <c>and</c>, true for <c>or</c>.</param>
    public static Answer Combine(IReadOnlyList<Answer> answers, bool decisive)
    {
        Value? value =
            answers.Any(answer => answer.Value == BooleanValue.Of(decisive)) ? BooleanValue.Of(decisive)
            : answers.Any(answer => answer.Value is not BooleanValue) ? null
            : BooleanValue.Of(!decisive);
        return new(
            value,
            [
                .. answers
                    .Where(answer => answer.Value as BooleanValue == value || (value is null && decisive))
                    .SelectMany(answer => answer.Evidence)
                    .Distinct(),
            ]
        );
    }
}
