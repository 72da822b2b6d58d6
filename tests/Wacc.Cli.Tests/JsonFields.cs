using System.Text.Json;

namespace Wacc.Cli.Tests;

/// <summary>Reads a field of a command's JSON, and fails if there is none.</summary>
internal static class JsonFields
{
    public static string Text(this JsonElement element, string name) => element.GetProperty(name).GetString()!;

    public static double Number(this JsonElement element, string name) => element.GetProperty(name).GetDouble();

    public static List<JsonElement> Items(this JsonElement element, string name) => [.. element.GetProperty(name).EnumerateArray()];
}
