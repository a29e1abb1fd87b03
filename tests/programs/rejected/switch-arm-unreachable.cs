Console.WriteLine(args.Length switch { _ => "any", 0 => "none" });
