int[] wanted = [1, 2];
Func<Task<int>, Task<bool>> isWanted = async task => wanted.Contains(await task);
Console.WriteLine(await isWanted(Task.FromResult(1)));
