foreach (double x in new[] { 0.5, 1.5, 2.5, -2.5, -0.4, 2.675 })
    Console.WriteLine($"{Math.Round(x)} {Math.Round(x, MidpointRounding.AwayFromZero)} {Math.Round(x, 2)} {Math.Floor(x)} {Math.Ceiling(x)} {Math.Truncate(x)} {Math.Sign(x)}");
Console.WriteLine($"{Math.Round(2.5m)} {Math.Round(2.675m, 2)} {Math.Ceiling(2.01m)} {Math.Round(1.5m, 3)} {(int)Math.Ceiling(7 / 2.0)}");
