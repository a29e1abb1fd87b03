Console.WriteLine(Level.Low switch { Level.Low => "low", Level.High => "high" });
Console.WriteLine(args.Length switch { 0 => "none" });
enum Level { Low, High }
