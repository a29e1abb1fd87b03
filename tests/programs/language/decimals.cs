decimal price = 19.90m, third = 1m / 3;
Console.WriteLine($"{price * 3} {price + 0.100m} {price - price} {price / 2} {price % 3} {-price} {10m / 4} {1.00m * 1.00m} {100m / 10.0m}");
Console.WriteLine($"{third} {third * 3} {2m / 3} {0.1m + 0.2m == 0.3m} {1.0m == 1.00m} {1.0m.Equals(1m)} {1e3m} {1.5e-3m}");
Console.WriteLine($"{Math.Round(2.345m, 2)} {Math.Round(2.345m, 2, MidpointRounding.AwayFromZero)} {decimal.Floor(-1.5m)} {decimal.Truncate(price)} {++price}");
decimal max = decimal.MaxValue;
Console.WriteLine($"{max} {max - 0.4m} {new HashSet<decimal> { 1m, 1.0m }.Count}");
try { max += 1; } catch (OverflowException e) { Console.WriteLine(e.Message); }
