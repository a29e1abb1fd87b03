Console.WriteLine(new Service().Name);
class Service { public string Name => await Task.FromResult("n"); }
