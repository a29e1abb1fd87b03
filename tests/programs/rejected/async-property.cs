Console.WriteLine(new Service());
class Service { public async Task<int> Count => await Task.FromResult(1); }
