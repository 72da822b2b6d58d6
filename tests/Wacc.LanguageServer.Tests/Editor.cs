using System.Diagnostics;
using System.Text.Json;
using System.Threading.Channels;
using StreamJsonRpc;
using Wacc.Language.Text;

namespace Wacc.LanguageServer.Tests;

/// <summary>Plays an editor to a real `wacc lsp` process, with a temporary folder as its workspace. All figures in these tests are synthetic.</summary>
public sealed class Editor : IAsyncLifetime, IDisposable
{
    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(1);

    private readonly Scratch scratch = new();
    private readonly Channel<JsonElement> published = Channel.CreateUnbounded<JsonElement>();
    private readonly Dictionary<string, int> versions = [];
    private readonly Process server;
    private readonly JsonRpc rpc;

    public Editor()
    {
        var dotnet = Environment.GetEnvironmentVariable("DOTNET_HOST_PATH") ?? "dotnet";
        server = Process.Start(
            new ProcessStartInfo(dotnet, [Path.Combine(AppContext.BaseDirectory, "wacc.dll"), "lsp"])
            {
                RedirectStandardInput = true,
                RedirectStandardOutput = true,
            }
        )!;
        rpc = new(
            new HeaderDelimitedMessageHandler(
                server.StandardInput.BaseStream,
                server.StandardOutput.BaseStream,
                new SystemTextJsonFormatter()
            )
        );
        Action<JsonElement> keep = diagnostics => published.Writer.TryWrite(diagnostics.Clone());
        rpc.AddLocalRpcMethod(
            keep.Method,
            keep.Target,
            new("textDocument/publishDiagnostics") { UseSingleObjectParameterDeserialization = true }
        );
        rpc.StartListening();
    }

    public static object Everywhere { get; } = new
    {
        start = new { line = 0, character = 0 },
        end = new { line = int.MaxValue, character = 0 },
    };

    public Task InitializeAsync() =>
        Ask(
            "initialize",
            new
            {
                processId = Environment.ProcessId,
                rootUri = UriOf(""),
                capabilities = new { },
            }
        );

    public string UriOf(string name) => new Uri(scratch.PathOf(name)).AbsoluteUri;

    public string Save(string name, string text) => scratch.Write(name, text);

    public async Task Type(string name, string text)
    {
        var (uri, version) = (UriOf(name), versions[name] = versions.GetValueOrDefault(name) + 1);
        await (
            version == 1
                ? Tell(
                    "textDocument/didOpen",
                    new
                    {
                        textDocument = new
                        {
                            uri,
                            version,
                            languageId = "wacc",
                            text,
                        },
                    }
                )
                : Tell("textDocument/didChange", new { textDocument = new { uri, version }, contentChanges = new[] { new { text } } })
        );
    }

    /// <summary>Types a script, and asks about the place marked ‸.</summary>
    public async Task<JsonElement> AskAt(string method, string marked, string name = "main.wacc", string? newName = null)
    {
        var offset = marked.IndexOf('‸', StringComparison.Ordinal);
        var (line, column) = new SourceText(marked, name).PositionOf(offset);
        await Type(name, marked.Remove(offset, 1));
        var position = new { line = line - 1, character = column - 1 };
        return await Ask(
            $"textDocument/{method}",
            new
            {
                textDocument = new { uri = UriOf(name) },
                position,
                newName,
                context = new { includeDeclaration = true },
            }
        );
    }

    public async Task<JsonElement> AskAbout(string method, string text)
    {
        await Type("main.wacc", text);
        return await Ask($"textDocument/{method}", new { textDocument = new { uri = UriOf("main.wacc") }, range = Everywhere });
    }

    public Task<JsonElement> Ask(string method, object? parameters) =>
        rpc.InvokeWithParameterObjectAsync<JsonElement>(method, parameters).WaitAsync(Patience);

    public Task Tell(string method, object? parameters) => rpc.NotifyWithParameterObjectAsync(method, parameters);

    /// <summary>Waits until a script's newest text has exactly these codes.</summary>
    public async Task<List<JsonElement>> Shows(string name, params string[] codes)
    {
        using var patience = new CancellationTokenSource(Patience);
        while (true)
        {
            var message = await published.Reader.ReadAsync(patience.Token);
            var diagnostics = message.GetProperty("diagnostics").Items();
            var isNewest = !message.TryGetProperty("version", out var version) || version.GetInt32() == versions[name];
            if (message.Text("uri") == UriOf(name) && isNewest && diagnostics.Select(d => d.Text("code")).SequenceEqual(codes))
            {
                return diagnostics;
            }
        }
    }

    public async Task<int> Exit()
    {
        await Tell("exit", null);
        await server.WaitForExitAsync().WaitAsync(Patience);
        return server.ExitCode;
    }

    public Task DisposeAsync() => server.HasExited ? Task.CompletedTask : Exit();

    public void Dispose()
    {
        rpc.Dispose();
        server.Kill();
        server.Dispose();
        scratch.Dispose();
    }
}
