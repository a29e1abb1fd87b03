using System.Windows.Threading;

var spinner = new DispatcherTimer { Interval = TimeSpan.FromMilliseconds(300) };
spinner.Tick += (sender, e) => Console.WriteLine("  the spinner turns");
spinner.Start();

Console.WriteLine("Asking for the forecast");
string forecast = await GetForecastAsync();
Console.WriteLine($"Tomorrow: {forecast}");
spinner.Stop();

async Task<string> GetForecastAsync()
{
    await Task.Delay(1000); // stands in for an asynchronous web request
    return "rain";
}
