class Program
{
    static async IAsyncEnumerable<int> Ends() { await Task.Yield(); }

    static async IAsyncEnumerable<int> Returns() { await Task.Yield(); return null; }

    static async IAsyncEnumerable<int> AwaitsAndThrows() { await Task.Yield(); throw new NotImplementedException(); }

    static async IAsyncEnumerable<int> Throws() { throw new NotImplementedException(); }

    static void Main() { }
}
