await Task.WhenAll(Enumerable.Range(0, 12).Select(_ => Task.Run(() => Thread.SpinWait(10_000_000))));
