decimal[] values = [0m, -0m, 0.00m, -0.00m, 1.5m, -1.5m, 1.50m, -1.50m, 1e-28m, -1e-28m, 1e-20m, -5000000000m];
foreach (decimal a in values)
{
    foreach (decimal b in values)
    {
        Show(a + b); Show(a - b); Show(a * b);
        if (b != 0 && Math.Abs(b) > 1) { Show(a / b); Show(a % b); }
    }
    Show(-a); Show(Math.Round(a / 10)); Show(Math.Truncate(a / 10));
    Console.WriteLine();
}

static void Show(decimal value)
{
    if (value == 0) Console.Write($"{(double)value}:{value.ToString().Length} ");
}
