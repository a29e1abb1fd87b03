using System;
using System.IO;

/// <summary>
/// Runs before a program's Main. It notes an unhandled exception's type and message, which the report on stderr runs
/// together with inner exceptions and the stack trace.
/// </summary>
static class StartupHook
{
    public static void Initialize()
    {
        string path = Environment.GetEnvironmentVariable("ORACLE_EXCEPTION_FILE");
        AppDomain.CurrentDomain.UnhandledException += (_, crash) =>
            File.WriteAllText(path, $"{crash.ExceptionObject.GetType()}\n{((Exception)crash.ExceptionObject).Message}");
    }
}
