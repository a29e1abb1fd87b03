class Program
{
    static event Func<Task> Saved;

    static void Log(int level) { }

    static void Main()
    {
        Action changed = null;
        changed += sender => { };
        changed += Log;
        changed += () => Missing();
        Saved += async (sender, e) => await Task.Yield();
        Saved += Log;
        Saved += () => { };
        Saved();
    }
}
