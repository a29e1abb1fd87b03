bool voucherUsed = false;

await Task.WhenAll(PriceAsync("kettle", 100), PriceAsync("toaster", 300));

async Task PriceAsync(string item, int lookupMs)
{
    await Task.Delay(lookupMs);

    bool gets = !voucherUsed;
    Thread.Sleep(500); // stands in for working out the price
    voucherUsed = true;
    Console.WriteLine($"{item}: {(gets ? "half price" : "full price")}");
}
