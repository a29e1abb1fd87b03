Task task = Task.Run(() => 1);
Console.WriteLine(task.Result);
