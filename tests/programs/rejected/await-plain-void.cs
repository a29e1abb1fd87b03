await Thread.Sleep(100);
