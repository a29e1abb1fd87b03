class Program
{
    static async Task<int> Main()
    {
        Console.WriteLine($"Signing in. On the pool: {Thread.CurrentThread.IsThreadPoolThread}");
        try
        {
            await SignInAsync();
            Console.WriteLine("Uploading");
            return 0;
        }
        catch (UnauthorizedAccessException error)
        {
            Console.WriteLine($"{error.Message}. On the pool: {Thread.CurrentThread.IsThreadPoolThread}");
            return 1;
        }
    }

    static async Task SignInAsync()
    {
        await Task.Delay(300);
        throw new UnauthorizedAccessException("Wrong password");
    }
}
