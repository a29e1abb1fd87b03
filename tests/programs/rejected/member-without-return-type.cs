class Program
{
    static Run() { }
    static void Main() { }
}
