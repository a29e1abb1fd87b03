using System.Linq;
using AwaitLab.Oracle;

namespace AwaitLab;

/// <summary>The twin of the seam in src/library/testing/test-runner.ts.</summary>
static class Facts
{
    /// <summary>An exercise's checks are compiled with the answer here, so the class of the running check is left out.</summary>
    static MethodInfo[] All =>
    [
        .. Run.Current.Program.GetTypes()
            .Select(type => type.GetMethods().Where(method => method.IsDefined(typeof(Xunit.FactAttribute))).ToArray())
            .Where(facts => !facts.Any(fact => (fact.GetCustomAttribute<Xunit.FactAttribute>().DisplayName ?? fact.Name) == Run.Current.Job.Check))
            .SelectMany(facts => facts),
    ];

    public static int Count() => All.Length;
    public static string NameOf(int index) => All[index].Name;
    public static bool IsAsyncVoid(int index) => All[index].ReturnType == typeof(void) && All[index].IsDefined(typeof(AsyncStateMachineAttribute));
    public static object NewOwner(int index) => All[index].IsStatic ? null : Activator.CreateInstance(All[index].DeclaringType);

    public static Task Call(int index, object owner)
    {
        object result = All[index].Invoke(owner, BindingFlags.DoNotWrapExceptions, null, [], null);
        return result is ValueTask value ? value.AsTask() : Host.AsTask(result);
    }
}
