// data-race composing/shared-state
var tasks = new List<Task>();
for (int i = 0; i < 3; i++) // <-
    tasks.Add(Task.Run(() => Console.WriteLine(i))); // <-
await Task.WhenAll(tasks);
