class Program
{
    static void Pair(int a, double b) { }
    static void Pair(double a, int b) { }
    static void Main() => Pair(1, 1);
}
