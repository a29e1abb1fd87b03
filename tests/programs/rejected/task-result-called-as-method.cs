Console.WriteLine(Task.FromResult(1).Result());
