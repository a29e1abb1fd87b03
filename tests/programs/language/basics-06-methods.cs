class Program
{
    static int Square(int n) => n * n;
    static int Factorial(int n) { return n <= 1 ? 1 : n * Factorial(n - 1); }
    static void Show(string label, int value) { Console.Write(label); Console.WriteLine(value); }

    static void Main()
    {
        Show("square ", Square(12));
        Show("factorial ", Factorial(10));
    }
}
