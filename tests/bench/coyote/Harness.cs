// Runs one rewritten program under Coyote: Harness.dll PROGRAM.dll SECONDS SEEDS LIMIT RIGHT-OUTPUT...
// A bug is a deadlock, an exception, or an output that is not among the right ones.
using System;
using System.Diagnostics;
using System.IO;
using System.Linq;
using System.Reflection;
using System.Text.Json;
using Microsoft.Coyote;
using Microsoft.Coyote.Specifications;
using Microsoft.Coyote.SystematicTesting;

MethodInfo main = Assembly.LoadFrom(args[0]).EntryPoint;
double seconds = double.Parse(args[1]);
int seeds = int.Parse(args[2]);
uint limit = uint.Parse(args[3]);
string[] rightOutputs = args[4..];
object[] arguments = main.GetParameters().Length == 0 ? [] : [Array.Empty<string>()];
FieldInfo[] counters = main.DeclaringType
    .GetFields(BindingFlags.Static | BindingFlags.NonPublic | BindingFlags.Public)
    .Where(field => field.FieldType.IsPrimitive && !field.IsLiteral)
    .ToArray();
TextWriter results = Console.Out;
var output = new StringWriter();
Console.SetOut(output);

void RunOnce(bool judgesOutput)
{
    // Coyote keeps one process for all its schedules.
    foreach (FieldInfo field in counters) field.SetValue(null, null);
    output.GetStringBuilder().Clear();
    main.Invoke(null, BindingFlags.DoNotWrapExceptions, null, arguments, null);
    if (judgesOutput) Specification.Assert(rightOutputs.Contains(output.ToString().Trim()), "Wrong output.");
}

// Its default portfolio of strategies. Without the memory option it never switches inside `count++`.
Configuration Configure(uint seed, uint schedules) => Configuration.Create()
    .WithTelemetryEnabled(false)
    .WithRandomGeneratorSeed(seed)
    .WithTestingIterations(schedules)
    .WithMemoryAccessRaceCheckingEnabled(true);

int? SchedulesToBug(int seed)
{
    using var engine = TestingEngine.Create(Configure((uint)seed, limit), () => RunOnce(true));
    int schedules = 0;
    engine.RegisterStartIterationCallBack(_ => schedules++);
    engine.Run();
    if (engine.TestReport.UncontrolledInvocations.Count > 0)
        throw new InvalidOperationException($"Coyote does not control {engine.TestReport.UncontrolledInvocations.First()}.");
    if (engine.TestReport.BugReports.Any(report => report.StartsWith("Potential")))
        throw new InvalidOperationException("Coyote lost control of the program, and gave up after a timeout.");
    return engine.TestReport.NumOfFoundBugs > 0 ? schedules : null;
}

double SchedulesPerSecond(double duration)
{
    using var engine = TestingEngine.Create(Configure(1, uint.MaxValue).WithTestIterationsRunToCompletion(), () => RunOnce(false));
    int schedules = 0;
    var watch = Stopwatch.StartNew();
    engine.RegisterEndIterationCallBack(_ =>
    {
        schedules++;
        if (watch.Elapsed.TotalSeconds >= duration) engine.Stop();
    });
    engine.Run();
    return schedules / watch.Elapsed.TotalSeconds;
}

int?[] toBug = Enumerable.Range(1, seeds).Select(SchedulesToBug).ToArray();
// The first pass lets the just-in-time compiler finish.
SchedulesPerSecond(seconds);
results.WriteLine(JsonSerializer.Serialize(new { toBug, perSecond = SchedulesPerSecond(seconds) }));
