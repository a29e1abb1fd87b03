for (int i = 0; i < 2; i++)
{
    try { Console.WriteLine(Settings.Port); }
    catch (TypeInitializationException e) { Console.WriteLine($"{e.Message} / {e.InnerException!.Message}"); }
}

static class Settings
{
    public static readonly int Port = 80;
    static Settings() { Console.WriteLine("runs once"); throw new FormatException("bad settings"); }
}
