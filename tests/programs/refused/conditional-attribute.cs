// refused: [Conditional]
class Program
{
    [System.Diagnostics.Conditional("NEVER")] static void Dropped(int n) => Console.WriteLine(n);
    static void Main() { int n = 1; Dropped(n++); Console.WriteLine(n); }
}
