class Program
{
    void static Run() { }
    public Name => "a";
    int Count { return 1; }
    void Wait(100) { }
}
