Parallel.For(0, 40, _ => Thread.Sleep(300));
