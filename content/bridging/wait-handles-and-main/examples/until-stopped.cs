using var stop = new CancellationTokenSource();
Console.CancelKeyPress += (_, e) =>
{
    e.Cancel = true; // do not end the process: Main will
    stop.Cancel();
};
stop.CancelAfter(600); // stands in for Ctrl+C

Console.WriteLine("Listening");
try { await Task.Delay(Timeout.Infinite, stop.Token); }
catch (OperationCanceledException) { }

await Task.Delay(200);
Console.WriteLine("Connections closed");
