using System.Windows.Forms;

Application.ThreadException += (sender, e) =>
    Console.WriteLine($"Last resort: {e.Exception.Message}");

OnScanned("from the UI thread");
await Task.Delay(500);

await Task.Run(() => OnScanned("from a pool thread"));
await Task.Delay(500);
Console.WriteLine("Still running");

async void OnScanned(string origin)
{
    await Task.Delay(200);
    throw new IOException($"bad scan {origin}");
}
