class Program
{
    static int count = await Task.FromResult(1);
    static void Main() => Console.WriteLine(count);
}
