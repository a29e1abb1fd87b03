// Compiles each file of a folder alone, with the analyzers, and prints "file rule line" for each warning of the given rules.
// Arguments: the folder, the folder of reference assemblies, the rules joined by commas, then the analyzers' assemblies.
using System;
using System.Collections.Immutable;
using System.IO;
using System.Linq;
using System.Reflection;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Diagnostics;

string[] rules = args[2].Split(',');
var references = Directory.GetFiles(args[1], "*.dll").Select(file => MetadataReference.CreateFromFile(file)).ToArray();
var analyzers = args[3..]
    .SelectMany(file => new AnalyzerFileReference(file, new Loader()).GetAnalyzers(LanguageNames.CSharp))
    .ToImmutableArray();
var offered = analyzers.SelectMany(analyzer => analyzer.SupportedDiagnostics).Select(rule => rule.Id);
var missing = rules.Where(rule => !rule.StartsWith("CS")).Except(offered).ToArray();
if (missing.Length > 0) throw new InvalidOperationException($"No analyzer offers {string.Join(", ", missing)}.");

string[] implicitUsings = ["", ".Collections.Generic", ".IO", ".Linq", ".Net.Http", ".Threading", ".Threading.Tasks"];
var usings = CSharpSyntaxTree.ParseText(string.Concat(implicitUsings.Select(name => $"global using System{name};")));
var options = new CSharpCompilationOptions(OutputKind.ConsoleApplication)
    .WithSpecificDiagnosticOptions(rules.ToImmutableDictionary(rule => rule, _ => ReportDiagnostic.Warn));

foreach (string file in Directory.GetFiles(args[0], "*.cs"))
{
    var tree = CSharpSyntaxTree.ParseText(File.ReadAllText(file), path: file);
    var compilation = CSharpCompilation.Create("Program", [tree, usings], references, options);
    foreach (var found in await compilation.WithAnalyzers(analyzers).GetAllDiagnosticsAsync())
    {
        bool lacksOnlyMain = found.Id == "CS5001";
        if (found.Severity == DiagnosticSeverity.Error && !lacksOnlyMain) throw new InvalidOperationException(found.ToString());
        if (found.Id == "AD0001") Console.Error.WriteLine($"An analyzer failed on {Path.GetFileName(file)}.");
        if (!rules.Contains(found.Id)) continue;
        Console.WriteLine($"{Path.GetFileNameWithoutExtension(file)} {found.Id} {found.Location.GetLineSpan().StartLinePosition.Line + 1}");
    }
}

class Loader : IAnalyzerAssemblyLoader
{
    public void AddDependencyLocation(string fullPath) { }

    public Assembly LoadFromPath(string fullPath) => Assembly.LoadFrom(fullPath);
}
