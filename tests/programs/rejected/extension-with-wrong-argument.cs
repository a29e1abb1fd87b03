var numbers = new List<int>();
Console.WriteLine(numbers.Count(1));
Console.WriteLine(new int[1].Contains("a"));
Console.WriteLine(args.Count > 0);
const int limit = 3;
limit.Double();

static class Extensions
{
    public static void Double(this ref int n) => n *= 2;
}
