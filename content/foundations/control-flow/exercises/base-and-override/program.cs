await new LabelJob().PrintAsync();

class PrintJob
{
    protected string Paper = "none";

    public virtual async Task PrintAsync()
    {
        Console.WriteLine("base: warming up");
        Console.WriteLine($"base: tray holds {Paper}");
        await Task.Delay(100);
        Console.WriteLine("base: warm");
        Console.WriteLine($"base: printing on {Paper}");
    }
}

class LabelJob : PrintJob
{
    public override async Task PrintAsync()
    {
        Console.WriteLine("override: starting");
        Paper = "plain";
        Task printing = base.PrintAsync();
        Paper = "labels";
        Console.WriteLine("override: paper changed");
        await printing;
        Console.WriteLine("override: finished");
    }
}
