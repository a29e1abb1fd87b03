Parallel.Invoke(() => Config.Get(), () => Config.Get());

static class Config
{
    static object instance;
    public static object Get()
    {
        if (instance == null)
        {
            Console.WriteLine("loading");
            instance = new object();
        }
        return instance;
    }
}
