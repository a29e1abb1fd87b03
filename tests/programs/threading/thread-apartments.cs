var thread = new Thread(() => { });
Console.WriteLine($"{thread.GetApartmentState()} {Thread.CurrentThread.GetApartmentState()}");
foreach (var state in new[] { ApartmentState.STA, ApartmentState.MTA, ApartmentState.Unknown, (ApartmentState)7 })
{
    Try($"try {state} = {(int)state}", () => Console.WriteLine(thread.TrySetApartmentState(state)));
    Try($"set {state}", () => thread.SetApartmentState(state));
}
Try("priority", () => thread.Priority = (ThreadPriority)9);
thread.Start();
thread.Join();
Console.WriteLine($"{thread.GetApartmentState()} {thread.TrySetApartmentState(ApartmentState.STA)}");
Try("set after the end", () => thread.SetApartmentState(ApartmentState.STA));

static void Try(string name, Action act)
{
    try { act(); Console.WriteLine($"{name}: ok"); }
    catch (Exception e) { Console.WriteLine($"{name}: {e.GetType().Name}: {e.Message}"); }
}
