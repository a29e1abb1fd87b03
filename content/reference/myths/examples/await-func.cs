Func<Task<decimal>> price = () => Task.FromResult(4.50m);
Console.WriteLine(await price);
