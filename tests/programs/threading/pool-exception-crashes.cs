Console.WriteLine("queueing");
ThreadPool.QueueUserWorkItem(_ => throw new FormatException("in a work item"));
Thread.Sleep(5000);
