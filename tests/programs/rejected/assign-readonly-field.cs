class Program
{
    static readonly int Limit = 1;
    readonly int count;
    void Reset() => count = 0;
    static void Main() => Limit = 2;
}
