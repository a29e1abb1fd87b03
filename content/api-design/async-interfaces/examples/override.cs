await new EuroBilling().ChargeAsync();

class Billing
{
    protected string Currency = "USD";

    public virtual async Task ChargeAsync()
    {
        Console.WriteLine("base: begins");
        Console.WriteLine($"base: prices in {Currency}");
        await Task.Delay(300); // asks the bank for today's rate
        Console.WriteLine("base: has the rate");
        Console.WriteLine($"base: charges in {Currency}");
    }
}

class EuroBilling : Billing
{
    public override async Task ChargeAsync()
    {
        Console.WriteLine("override: switches to EUR");
        Currency = "EUR";
        Task charging = base.ChargeAsync();
        Currency = "USD";
        Console.WriteLine("override: switches back");
        await charging;
        Console.WriteLine("override: ends");
    }
}
