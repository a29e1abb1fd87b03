class Program
{
    static Task async Main() { await Task.Delay(1); }
}
