decimal balance = 1000m;
for (int year = 1; year <= 3; year++) { balance *= 1.035m; Console.WriteLine($"{balance} {decimal.Round(balance, 2)} {balance:C}"); }
decimal[] shares = [100m / 3, 100m / 3, 100m / 3];
Console.WriteLine($"{shares.Sum()} {shares.Average():F4} {decimal.ToInt32(balance)} {(double)balance} {decimal.Negate(0.50m)} {decimal.Zero} {Math.Max(1.0m, 1m)}");
