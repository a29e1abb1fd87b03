using System.Diagnostics;

var sdk = new BillingSdk();
var clock = Stopwatch.StartNew();
await Task.WhenAll(Enumerable.Range(1, 6).Select(sdk.GetInvoiceAsync));
Console.WriteLine($"6 invoices in about {Math.Round(clock.Elapsed.TotalSeconds * 2) / 2} s");

class BillingSdk
{
    public string GetInvoice(int number)
    {
        Thread.Sleep(450); // stands in for a blocking web request
        return $"Invoice {number}";
    }

    public Task<string> GetInvoiceAsync(int number) => Task.Run(() => GetInvoice(number));
}
