class Program
{
    static void Main()
    {
        if (true)
        {
    }

    public static void Next() { }
}
