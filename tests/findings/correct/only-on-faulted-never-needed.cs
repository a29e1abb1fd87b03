var save = Task.Delay(10);
_ = save.ContinueWith(task => Console.WriteLine(task.Exception), TaskContinuationOptions.OnlyOnFaulted);
await save;
