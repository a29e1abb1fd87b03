int price = 100;
foreach (IRule rule in new IRule[] { new Discount(), new Tax() })
{
    price = rule is IAsyncRule slow ? await slow.ApplyAsync(price) : rule.Apply(price);
    Console.WriteLine($"After {rule}: {price}");
}

interface IRule { int Apply(int price); } // as it was published
interface IAsyncRule : IRule { Task<int> ApplyAsync(int price); }

class Discount : IRule
{
    public int Apply(int price) => price - 10;
}

class Tax : IAsyncRule
{
    public int Apply(int price) => throw new NotSupportedException("Use ApplyAsync.");

    public async Task<int> ApplyAsync(int price)
    {
        await Task.Delay(200); // asks the tax service
        return price * 120 / 100;
    }
}
