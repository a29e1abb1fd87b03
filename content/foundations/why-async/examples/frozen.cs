using System.Windows.Threading;

var spinner = new DispatcherTimer { Interval = TimeSpan.FromMilliseconds(300) };
spinner.Tick += (sender, e) => Console.WriteLine("  the spinner turns");
spinner.Start();

Console.WriteLine("Asking for the forecast");
string forecast = GetForecast();
Console.WriteLine($"Tomorrow: {forecast}");
spinner.Stop();

string GetForecast()
{
    Thread.Sleep(1000); // stands in for a blocking web request
    return "rain";
}
