static class Demo
{
    static async Task Main()
    {
        var guard = new WindGuard();
        Gauge(guard, 24);
        Task sprayer = SprayAsync(guard);
        foreach (int kmh in new[] { 21, 9, 26, 30, 11 })
        {
            await Task.Delay(280);
            Gauge(guard, kmh);
        }
        await sprayer.WaitAsync(TimeSpan.FromSeconds(2));
    }

    static void Gauge(WindGuard guard, int kmh)
    {
        Console.WriteLine($"  wind {kmh} km/h{(kmh <= 15 ? ", calm" : "")}");
        guard.Report(kmh);
    }

    static async Task SprayAsync(WindGuard guard)
    {
        Console.WriteLine("The sprayer waits");
        await guard.WaitForCalmAsync();
        Console.WriteLine("The sprayer starts its row");
    }
}
