static async Task LoadAsync() { await Task.Delay(10); throw new TimeoutException("no answer"); }
Console.WriteLine("loading");
await LoadAsync();
Console.WriteLine("never printed");
