var status = new System.Windows.Controls.TextBlock();

await FindAsync("Old Mill")
    .ContinueWith(find => RouteToAsync(find.Result), TaskScheduler.Default)
    .Unwrap()
    .ContinueWith(route =>
    {
        status.Text = route.IsFaulted
            ? route.Exception.GetBaseException().Message
            : route.Result;
    }, TaskScheduler.FromCurrentSynchronizationContext());
Console.WriteLine($"The chain:  {status.Text}");

try { status.Text = await RouteToAsync(await FindAsync("Old Mill")); }
catch (IOException e) { status.Text = e.Message; }
Console.WriteLine($"With await: {status.Text}");

async Task<string> FindAsync(string place) { await Task.Delay(200); return "grid 41"; }

async Task<string> RouteToAsync(string grid)
{
    await Task.Delay(200);
    throw new IOException($"No road leads to {grid}");
}
