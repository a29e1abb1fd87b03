Transaction.Current = "transaction 7";
Save();
Console.WriteLine($"Committing {Transaction.Current}");

void Save() =>
    Task.Run(() => SaveAsync()).GetAwaiter().GetResult();

async Task SaveAsync()
{
    foreach (string row in new[] { "Debit", "Credit" })
    {
        Console.WriteLine($"{row} written in {Transaction.Current ?? "no transaction"}");
        await Task.Delay(300);
    }
}

static class Transaction
{
    [ThreadStatic] public static string Current;
}
