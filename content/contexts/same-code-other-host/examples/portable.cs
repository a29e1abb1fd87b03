string[] items = await Task.WhenAll(
    LookUpAsync("kettle", 100), LookUpAsync("toaster", 300));

bool voucherUsed = false;
foreach (string item in items)
{
    Console.WriteLine($"{item}: {(voucherUsed ? "full price" : "half price")}");
    voucherUsed = true;
}

async Task<string> LookUpAsync(string item, int lookupMs)
{
    await Task.Delay(lookupMs);
    return item;
}
