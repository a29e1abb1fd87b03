await Task.WhenAll(Enumerable.Range(0, 12).Select(_ => Task.Factory.StartNew(() => Thread.Sleep(2000), TaskCreationOptions.LongRunning)));
