class Program
{
    static int Load() { return await Task.FromResult(1); }
    static void Main() => Load();
}
