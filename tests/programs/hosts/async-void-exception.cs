// run: {"host":"console"}
// run: {"host":"aspnetcore"}
// run: {"host":"aspnet"}
// run: {"host":"wpf"}
// run: {"host":"winforms"}
// run: {"host":"unity"}
async void Fail()
{
    await Task.Delay(20);
    throw new FormatException("lost");
}

try { Fail(); } catch (FormatException) { Console.WriteLine("caught"); }
Console.WriteLine("called");
await Task.Delay(1000);
Console.WriteLine("survived");
