using System;
using System.Collections.Concurrent;
using System.Collections.Generic;
using System.IO;
using System.Linq;
using System.Reflection;
using System.Text.Json.Nodes;
using System.Threading.Tasks;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

/// <summary>Compiles programs as `dotnet build` compiles a project made by `dotnet new console`.</summary>
sealed class Compiler(string referenceFolder)
{
    static readonly string[] ImplicitUsings =
    [
        "System", "System.Collections.Generic", "System.IO", "System.Linq", "System.Net.Http", "System.Threading",
        "System.Threading.Tasks",
    ];

    static readonly CSharpParseOptions ParseOptions = new(preprocessorSymbols:
    [
        "TRACE", "DEBUG", "NET", "NET10_0", "NETCOREAPP",
        .. Enumerable.Range(5, 6).Select(major => $"NET{major}_0_OR_GREATER"),
        .. new[] { "1_0", "1_1", "2_0", "2_1", "2_2", "3_0", "3_1" }.Select(version => $"NETCOREAPP{version}_OR_GREATER"),
    ]);

    static readonly CSharpCompilationOptions Options = new(
        OutputKind.ConsoleApplication,
        warningLevel: 10,
        nullableContextOptions: NullableContextOptions.Enable,
        concurrentBuild: false,
        deterministic: true,
        specificDiagnosticOptions: new[] { "CS1701", "CS1702", "CS8002" }
            .ToDictionary(code => code, _ => ReportDiagnostic.Suppress));

    // Roslyn has no public way to tell a nullable-analysis warning; this is the set behind `-nowarn:nullable`.
    static readonly HashSet<string> NullableWarnings =
    [
        .. (IEnumerable<string>)typeof(CSharpCompilation).Assembly
            .GetType("Microsoft.CodeAnalysis.CSharp.ErrorFacts")
            .GetField("NullableWarnings", BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.Static)
            .GetValue(null),
    ];

    readonly SyntaxTree usings = CSharpSyntaxTree.ParseText(
        string.Concat(ImplicitUsings.Select(name => $"global using global::{name};\n")), ParseOptions, "GlobalUsings.g.cs");

    readonly MetadataReference[] references = LoadReferences(referenceFolder);

    readonly ConcurrentDictionary<string, MetadataReference> extraReferences = new();

    public static MetadataReference[] LoadReferences(string folder) =>
        [.. Directory.GetFiles(folder, "*.dll").Order().Select(path => MetadataReference.CreateFromFile(path))];

    /// <summary>Each job is `{ folder, references, files: [{ name, text }] }`; its folder gets the assembly and the diagnostics.</summary>
    public void CompileAll(string jobsFile)
    {
        JsonArray jobs = JsonNode.Parse(File.ReadAllText(jobsFile)).AsArray();
        var options = new ParallelOptions { MaxDegreeOfParallelism = Environment.ProcessorCount };
        Parallel.ForEach(jobs, options, job =>
        {
            string folder = (string)job["folder"];
            IEnumerable<SyntaxTree> trees = job["files"].AsArray()
                .Select(file => CSharpSyntaxTree.ParseText((string)file["text"], ParseOptions, (string)file["name"]));
            IEnumerable<MetadataReference> own = job["references"].AsArray()
                .Select(path => extraReferences.GetOrAdd((string)path, file => MetadataReference.CreateFromFile(file)));
            var compilation = CSharpCompilation.Create("Program", [.. trees, usings], [.. references, .. own], Options);
            JsonNode[] diagnostics = [.. Build(compilation, folder).Where(IsRecorded).Select(Describe)];
            File.WriteAllText(Path.Combine(folder, "diagnostics.json"), new JsonArray(diagnostics).ToJsonString());
        });
    }

    // Like the command-line compiler, stop after the first stage with an error: syntax, declarations, method bodies.
    static IEnumerable<Diagnostic> Build(CSharpCompilation compilation, string folder)
    {
        List<Diagnostic> early = [.. compilation.GetParseDiagnostics()];
        if (early.Any(IsError)) return early;
        early.AddRange(compilation.GetDeclarationDiagnostics());
        if (early.Any(IsError)) return early;
        using var assembly = new MemoryStream();
        var result = compilation.Emit(assembly);
        if (result.Success) File.WriteAllBytes(Path.Combine(folder, "Program.dll"), assembly.ToArray());
        return result.Diagnostics;
    }

    static bool IsError(Diagnostic diagnostic) => diagnostic.Severity == DiagnosticSeverity.Error;

    static bool IsRecorded(Diagnostic diagnostic) =>
        diagnostic.Severity >= DiagnosticSeverity.Warning && !NullableWarnings.Contains(diagnostic.Id);

    static JsonNode Describe(Diagnostic diagnostic)
    {
        FileLinePositionSpan span = diagnostic.Location.GetLineSpan();
        return new JsonObject
        {
            ["code"] = diagnostic.Id,
            ["severity"] = IsError(diagnostic) ? "error" : "warning",
            ["file"] = span.Path ?? "",
            ["line"] = span.StartLinePosition.Line + 1,
            ["column"] = span.StartLinePosition.Character + 1,
            ["message"] = diagnostic.GetMessage(),
        };
    }
}
