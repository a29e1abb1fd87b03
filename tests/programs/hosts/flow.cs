// run: {"host":"aspnet"}
// run: {"host":"wpf"}
// run: {"host":"winforms"}
// run: {"host":"unity"}
// Async-local values follow an await and Task.Run everywhere, and a Post everywhere but in Unity.
var user = new AsyncLocal<string> { Value = "ada" };
SynchronizationContext context = SynchronizationContext.Current!;
void Show(string where) => Console.WriteLine($"{where}: {user.Value ?? "nobody"}");

await Task.Delay(20);
Show("after an await");
await Task.Run(() => Show("in Task.Run"));
context.Post(_ => { Show("posted"); user.Value = "bob"; }, null);
await Task.Delay(100);
Show("after a post that changed it");
await Task.Run(() => context.Send(_ => Show("sent"), null));
using (ExecutionContext.SuppressFlow()) context.Post(_ => Show("posted without flow"), null);
await Task.Delay(100);
