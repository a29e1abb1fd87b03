using System.Diagnostics;

var clock = Stopwatch.StartNew();
Task disk = CopyAsync(2000, null);
Task tape = CopyAsync(500, "the tape is full");
Task cloud = CopyAsync(2400, "the cloud refused the password");
try
{
    await disk;
    await tape;
    await cloud;
}
catch (IOException error)
{
    Console.WriteLine($"After {clock.Elapsed.TotalSeconds:0} s: {error.Message}");
}
await Task.Delay(1000); // the program goes on to other things

async Task CopyAsync(int ms, string trouble)
{
    await Task.Delay(ms);
    if (trouble != null) throw new IOException(trouble);
}
