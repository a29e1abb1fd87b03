// run: {"host":"aspnet"}
// run: {"host":"wpf"}
// run: {"host":"winforms","avalonia":false}
// run: {"host":"unity"}
// Of these hosts only WPF, like Avalonia, keeps the exception of a Send on the UI thread.
SynchronizationContext context = SynchronizationContext.Current!;
await Task.Run(() =>
{
    try { context.Send(_ => throw new FormatException("sent"), null); }
    catch (FormatException) { Console.WriteLine("the sender got it"); }
});
