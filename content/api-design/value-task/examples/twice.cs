using System.Threading.Channels;

var inbox = Channel.CreateUnbounded<string>();

inbox.Writer.TryWrite("early");
await ShowAsync(inbox.Reader.ReadAsync());

Task showing = ShowAsync(inbox.Reader.ReadAsync());
inbox.Writer.TryWrite("late");
await showing;

async Task ShowAsync(ValueTask<string> next)
{
    try
    {
        Console.WriteLine($"Logged {await next}");
        Console.WriteLine($"Handled {await next}");
    }
    catch (InvalidOperationException error) { Console.WriteLine(error.Message); }
}
