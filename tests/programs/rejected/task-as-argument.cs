Task<int> CountAsync() => Task.FromResult(1);
void Show(int count) => Console.WriteLine(count);
Show(CountAsync());
