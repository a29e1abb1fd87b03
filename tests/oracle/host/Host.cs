using System;

/// <summary>The part of the oracle that needs .NET. Each command reads and writes JSON files.</summary>
static class Host
{
    static void Main(string[] args)
    {
        switch (args)
        {
            case ["compile", var references, var jobs]:
                new Compiler(references).CompileAll(jobs);
                break;
            case ["run", var assemblies, var results]:
                BatchRunner.RunAll(assemblies, results);
                break;
            case ["names", var references, var output]:
                NameLister.Write(references, output);
                break;
            default:
                throw new ArgumentException($"Unknown command: {string.Join(' ', args)}");
        }
    }
}
