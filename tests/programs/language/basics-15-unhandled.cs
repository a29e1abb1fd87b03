Console.WriteLine("about to fail");
throw new InvalidOperationException("nobody catches this");
