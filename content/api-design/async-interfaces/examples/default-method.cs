int price = 100;
foreach (IRule rule in new IRule[] { new Discount(), new Tax() })
{
    price = await rule.ApplyAsync(price);
    Console.WriteLine($"After {rule}: {price}");
}

interface IRule
{
    int Apply(int price);
    async Task<int> ApplyAsync(int price) => Apply(price); // new in this version
}

class Discount : IRule
{
    public int Apply(int price) => price - 10;
}

class Tax : IRule
{
    public int Apply(int price) => throw new NotSupportedException("Use ApplyAsync.");

    public async Task<int> ApplyAsync(int price)
    {
        await Task.Delay(200); // asks the tax service
        return price * 120 / 100;
    }
}
