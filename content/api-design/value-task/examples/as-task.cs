using System.Threading.Channels;

var inbox = Channel.CreateUnbounded<string>();
Task sending = SendLaterAsync();

Task<string> next = inbox.Reader.ReadAsync().AsTask();
while (await Task.WhenAny(next, Task.Delay(700)) != next)
    Console.WriteLine("Still waiting");

Console.WriteLine($"Logged {await next}");
Console.WriteLine($"Handled {await next}");
await sending;

async Task SendLaterAsync()
{
    await Task.Delay(1750);
    await inbox.Writer.WriteAsync("late");
}
