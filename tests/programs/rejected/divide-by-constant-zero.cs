Console.WriteLine(args.Length / 0 + 1 / 0);
