using var cancel = new CancellationTokenSource(200);
try
{
    Console.WriteLine($"{await WeighAsync(cancel.Token)} g");
}
catch (OperationCanceledException)
{
    Console.WriteLine("Cancelled");
}
await Task.Delay(1000); // the till stays open
Console.WriteLine("Next customer, please");

Task<int> WeighAsync(CancellationToken token)
{
    var source = new TaskCompletionSource<int>();
    token.Register(() => source.SetCanceled(token));
    Weigh(grams => source.SetResult(grams));
    return source.Task;
}

async void Weigh(Action<int> done)
{
    await Task.Delay(500);
    done(20);
}
