class Program
{
    static async int CountAsync() { await Task.Delay(1); return 1; }
    static void Main() { }
}
