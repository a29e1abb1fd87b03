Console.WriteLine(new Point(1).Later()());

struct Point(int x)
{
    public Func<int> Later() => () => x;
}
