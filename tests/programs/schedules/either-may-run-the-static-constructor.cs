// expect: {"host":"console","outcomes":["completed"],"prints":["acb","cab","cba"],"race":false,"findings":[]}
Task.WaitAll(
    Task.Run(() => { Console.Write("a"); Settings.Load(); }),
    Task.Run(() => { Settings.Load(); Console.Write("b"); }));

static class Settings
{
    static Settings() => Console.Write("c");

    public static void Load() { }
}
