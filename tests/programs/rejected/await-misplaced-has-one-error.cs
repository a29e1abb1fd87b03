class Program
{
    static Task<int> CountAsync() { return await Task.FromResult(1); }

    static Task PauseAsync() => await Task.Delay(1);

    static void Main()
    {
        var count = await CountAsync();
        count.Close();
    }
}
