Console.WriteLine($"{Environment.NewLine.Length} {Environment.ProcessorCount} {Environment.Is64BitProcess} {Environment.CurrentManagedThreadId == Thread.CurrentThread.ManagedThreadId}");
Console.WriteLine(Environment.GetEnvironmentVariable("AWAIT_LAB_UNSET") ?? "unset");
Environment.SetEnvironmentVariable("AWAIT_LAB_MODE", "test");
Console.WriteLine(Environment.GetEnvironmentVariable("AWAIT_LAB_MODE"));
Environment.ExitCode = 4;
