var config = new AsyncLazy<string>(async () => { Console.WriteLine("loading once"); await Task.Delay(20); return "config"; });
Console.WriteLine(config.IsValueCreated);
Service[] services = await Task.WhenAll(Service.CreateAsync(config), Service.CreateAsync(config));
Console.WriteLine($"{services[0].Setting} {services[1].Setting} {config.IsValueCreated}");

class AsyncLazy<T>(Func<Task<T>> factory) : Lazy<Task<T>>(() => Task.Run(factory))
{
    public System.Runtime.CompilerServices.TaskAwaiter<T> GetAwaiter() => Value.GetAwaiter();
}
class Service
{
    Service() { }
    public string Setting { get; private set; } = "";
    public static async Task<Service> CreateAsync(AsyncLazy<string> config) => new Service { Setting = await config };
}
