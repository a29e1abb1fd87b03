class Program
{
    [Obsolete("Use LoadAsync.")] static int Load() => 1;
    static void Main() => Console.WriteLine(Load());
}
