class Program
{
    static Taks<int> CountAsync() => missing;
    static void Main() { }
}
