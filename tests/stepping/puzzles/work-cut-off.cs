_ = Task.Run(() => Console.WriteLine("saved"));
Console.WriteLine("bye");
