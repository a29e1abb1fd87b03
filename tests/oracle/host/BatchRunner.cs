using System;
using System.IO;
using System.Reflection;
using System.Runtime.Loader;
using System.Text.Json.Nodes;

/// <summary>Runs generated programs one after another in this process. They leave no work running when Main ends.</summary>
static class BatchRunner
{
    public static void RunAll(string assembliesFile, string resultsFile)
    {
        var results = new JsonArray();
        foreach (JsonNode path in JsonNode.Parse(File.ReadAllText(assembliesFile)).AsArray())
            results.Add(Run((string)path));
        File.WriteAllText(resultsFile, results.ToJsonString());
    }

    static JsonNode Run(string path)
    {
        MethodInfo main = new AssemblyLoadContext(path).LoadFromAssemblyPath(path).EntryPoint;
        var stdout = new StringWriter();
        Console.SetOut(stdout);
        var result = new JsonObject { ["outcome"] = "completed" };
        try
        {
            object[] arguments = main.GetParameters().Length == 0 ? [] : [Array.Empty<string>()];
            result["exitCode"] = main.Invoke(null, arguments) as int? ?? 0;
        }
        catch (TargetInvocationException wrapper)
        {
            Exception thrown = wrapper.InnerException;
            result["outcome"] = "crashed";
            result["exitCode"] = 134;
            result["exception"] = new JsonObject { ["type"] = thrown.GetType().ToString(), ["message"] = thrown.Message };
        }
        result["stdout"] = stdout.ToString();
        return result;
    }
}
