var billing = new AuditedBilling();
await billing.ChargeAsync();
await billing.ChargeAsync();

class Billing
{
    private bool hasRate;

    public async Task ChargeAsync()
    {
        if (!hasRate) await Task.Delay(300);
        hasRate = true;
        Console.WriteLine("priced");
        await BeforeChargeAsync();
        Console.WriteLine("charged");
    }

    protected virtual Task BeforeChargeAsync() => Task.CompletedTask;
}

class AuditedBilling : Billing
{
    protected override async Task BeforeChargeAsync()
    {
        await Task.Delay(100);
        Console.WriteLine("  audited");
    }
}
