Console.WriteLine($"{args.Length > 0 ? "some" : "none"}");
