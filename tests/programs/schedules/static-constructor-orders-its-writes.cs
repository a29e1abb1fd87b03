// expect: {"host":"console","outcomes":["completed"],"prints":["4"],"race":false,"findings":[]}
int[] counts = await Task.WhenAll(Task.Run(() => Defaults.Names.Count), Task.Run(() => Defaults.Names.Count));
Console.WriteLine(counts[0] + counts[1]);

static class Defaults
{
    public static List<string> Names = new() { "a", "b" };
}
