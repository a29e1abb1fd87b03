using System.Windows;

Application.Current.DispatcherUnhandledException += (sender, e) =>
{
    Console.WriteLine($"Last resort: {e.Exception.Message}");
    e.Handled = true;
};

try
{
    OnScanned("PK-204");
    await Task.Delay(1000);
    Console.WriteLine("Scan accepted");
}
catch (IOException)
{
    Console.WriteLine("Please scan again");
}

async void OnScanned(string parcel)
{
    await Task.Delay(300);
    throw new IOException($"could not record {parcel}");
}
