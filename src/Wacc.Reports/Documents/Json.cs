using System.Buffers;
using System.Text;
using System.Text.Json;
using Wacc.Language.Values;

namespace Wacc.Reports.Documents;

/// <summary>Writes JSON documents without reflection. Rates are fractions at full precision.</summary>
internal static class Json
{
    private const int Version = 1;

    public static string Document(Action<Utf8JsonWriter> writeProperties)
    {
        var buffer = new ArrayBufferWriter<byte>();
        using (var json = new Utf8JsonWriter(buffer, new() { Indented = true, NewLine = "\n" }))
        {
            json.WriteStartObject();
            json.WriteNumber("format", Version);
            writeProperties(json);
            json.WriteEndObject();
        }

        return Encoding.UTF8.GetString(buffer.WrittenSpan) + "\n";
    }

    /// <summary>An array with an object for each item.</summary>
    public static void WriteObjects<T>(this Utf8JsonWriter json, string name, IEnumerable<T> items, Action<T> writeProperties)
    {
        json.WriteStartArray(name);
        foreach (var item in items)
        {
            json.WriteStartObject();
            writeProperties(item);
            json.WriteEndObject();
        }

        json.WriteEndArray();
    }

    /// <summary>An object with an object for each item, under its key.</summary>
    public static void WriteMap<T>(
        this Utf8JsonWriter json,
        string name,
        IEnumerable<T> items,
        Func<T, string> key,
        Action<T> writeProperties
    )
    {
        json.WriteStartObject(name);
        foreach (var item in items)
        {
            json.WriteStartObject(key(item));
            writeProperties(item);
            json.WriteEndObject();
        }

        json.WriteEndObject();
    }

    public static void WriteStrings(this Utf8JsonWriter json, string name, IEnumerable<string> items)
    {
        json.WriteStartArray(name);
        foreach (var item in items)
        {
            json.WriteStringValue(item);
        }

        json.WriteEndArray();
    }

    public static void WriteDate(this Utf8JsonWriter json, string name, DateOnly? date) =>
        json.WriteString(name, date is { } day ? ValueText.Of(new DateValue(day)) : null);

    /// <summary>A table is the keys of its rows; an empty or missing value is null.</summary>
    public static void WriteValue(this Utf8JsonWriter json, string name, Value value)
    {
        json.WritePropertyName(name);
        Write(json, value);
    }

    private static void Write(Utf8JsonWriter json, Value value)
    {
        switch (value)
        {
            case NumberValue number:
                json.WriteNumberValue(number.Number);
                break;
            case BooleanValue truth:
                json.WriteBooleanValue(truth.IsTrue);
                break;
            case Blank or Unavailable:
                json.WriteNullValue();
                break;
            case TableValue table:
                Write(json, new ListValue([.. table.Rows.Select(row => new TextValue(row))]));
                break;
            case ListValue list:
                json.WriteStartArray();
                foreach (var item in list.Items)
                {
                    Write(json, item);
                }

                json.WriteEndArray();
                break;
            case RecordValue record:
                json.WriteStartObject();
                foreach (var (name, field) in record.Fields)
                {
                    json.WriteValue(name, field);
                }

                json.WriteEndObject();
                break;
            default:
                json.WriteStringValue(TableValue.KeyOf(value));
                break;
        }
    }
}
