var tasks = new List<Task> { Task.Delay(1) };
await tasks;
