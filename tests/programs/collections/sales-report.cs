Sale[] sales = [new("north", new(2024, 1, 5), 120.50m), new("south", new(2024, 1, 9), 80m), new("north", new(2024, 2, 1), 42.25m), new("north", new(2024, 1, 30), 10m)];
var report = sales.GroupBy(sale => (sale.Region, sale.Day.Month))
    .Select(g => new { g.Key.Region, g.Key.Month, Total = g.Sum(s => s.Amount), Mean = g.Average(s => s.Amount), Latest = g.Max(s => s.Day) })
    .OrderBy(row => row.Month).ThenByDescending(row => row.Total);
foreach (var row in report) Console.WriteLine(row);

record Sale(string Region, DateTime Day, decimal Amount);
