// run: {"host":"aspnetcore"}
// run: {"host":"aspnet"}
// run: {"host":"wpf"}
// run: {"host":"winforms"}
// run: {"host":"unity"}
async void Finish()
{
    await Task.Delay(300);
    Console.WriteLine("finished");
}

Finish();
await Task.Delay(20);
Console.WriteLine("returned");
