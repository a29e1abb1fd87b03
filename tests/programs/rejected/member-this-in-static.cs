class Program
{
    static void Main() { lock (this) { } }
}
