using System.Windows;

var ui = Application.Current.Dispatcher;
var sdk = new BillingSdk();
sdk.Received += () => ui.Invoke(() => Console.WriteLine("Status bar: received"));

Console.WriteLine("Asking for the invoice");
Console.WriteLine(sdk.GetInvoice(7));

class BillingSdk
{
    public event Action Received;

    public async Task<string> GetInvoiceAsync(int number)
    {
        await Task.Delay(450).ConfigureAwait(false);
        Received?.Invoke();
        return $"Invoice {number}";
    }

    public string GetInvoice(int number) =>
        Task.Run(() => GetInvoiceAsync(number)).GetAwaiter().GetResult();
}
