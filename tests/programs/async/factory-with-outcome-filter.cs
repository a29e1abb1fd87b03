try { new TaskFactory(TaskCreationOptions.None, TaskContinuationOptions.OnlyOnFaulted); }
catch (ArgumentOutOfRangeException e) { Console.WriteLine(e.Message); }
