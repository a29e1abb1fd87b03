Func<Task<string>> load = async () =>
{
    await Task.Delay(100);
    return "Chapter 1";
};

Console.WriteLine(await load);
