using AwaitLab;
using Xunit;

public class SourceChecks
{
    static void Expect(string situation, string expected, Func<Task> call)
    {
        int start = Lab.ElapsedMs;
        string got = Demo.Describe(call);
        Assert.True(got == expected, $"{situation}, the caller should get {expected}. It got {got}.");
        Assert.True(Lab.ElapsedMs - start < 400, $"{situation}, the call took {Lab.ElapsedMs - start} ms, with nothing to wait for.");
    }

    [Fact(DisplayName = "Gives a finished task, whether or not it has the key")]
    public void Finds()
    {
        var source = new EnvironmentSource(new() { ["SEATS"] = "40", ["EXPORTS"] = "7" });
        Expect("With SEATS set to 40", "a task whose result is 40", () => source.FindAsync("seats", default));
        Expect("With EXPORTS set to 7", "a task whose result is 7", () => source.FindAsync("exports", default));
        Expect("For a key that is not set", "a task whose result is null", () => source.FindAsync("projects", default));
    }

    [Fact(DisplayName = "A bad value faults the task")]
    public void Faults()
    {
        var source = new EnvironmentSource(new() { ["SEATS"] = "lots" });
        Expect("With SEATS set to \"lots\"", "a task faulted with FormatException", () => source.FindAsync("seats", default));
    }

    [Fact(DisplayName = "A cancelled token gives a cancelled task")]
    public void Cancels()
    {
        var source = new EnvironmentSource(new() { ["SEATS"] = "40" });
        Expect("With a token that was cancelled", "a cancelled task", () => source.FindAsync("seats", new CancellationToken(true)));
    }

    [Fact(DisplayName = "A reload finishes at once, and picks up the new values")]
    public void Reloads()
    {
        var variables = new Dictionary<string, string> { ["SEATS"] = "40" };
        var source = new EnvironmentSource(variables);
        variables["SEATS"] = "55";
        Expect("After SEATS was changed from 40 to 55, but before a reload", "a task whose result is 40", () => source.FindAsync("seats", default));
        Expect("From ReloadAsync", "a finished task", source.ReloadAsync);
        Expect("After SEATS was changed to 55 and reloaded", "a task whose result is 55", () => source.FindAsync("seats", default));
    }
}
