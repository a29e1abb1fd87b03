Thread.CurrentThread.Sleep(100);
