class Program
{
    static var count = 1;
    static void Main() { }
}
