var ui = System.Windows.Application.Current.Dispatcher;
var sdk = new BillingSdk();
sdk.Received += () => ui.Invoke(() => Console.WriteLine("Status bar: received"));

Console.WriteLine(sdk.GetInvoice(7));
Console.WriteLine(await sdk.GetInvoiceAsync(8));

class BillingSdk
{
    public event Action Received;
    public string GetInvoice(int id) => CoreAsync(id, sync: true).GetAwaiter().GetResult();
    public Task<string> GetInvoiceAsync(int id) => CoreAsync(id, sync: false);

    private async Task<string> CoreAsync(int id, bool sync)
    {
        for (int page = 1; page <= 2; page++)
        {
            if (sync) Thread.Sleep(200); // the blocking request
            else await Task.Delay(200).ConfigureAwait(false); // its async twin
        }
        Received?.Invoke();
        return $"Invoice {id}";
    }
}
