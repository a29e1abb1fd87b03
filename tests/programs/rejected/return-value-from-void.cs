class Program
{
    static void Main() { return 0; }
}
