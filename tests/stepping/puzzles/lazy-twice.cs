await Task.WhenAll(Task.Run(Config.Get), Task.Run(Config.Get));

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
