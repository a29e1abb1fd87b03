var index = new Task<int>(() => 5200);

Task north = Task.Run(SearchAsync);
Task south = Task.Run(SearchAsync);
await north;
await south;

async Task SearchAsync()
{
    if (index.Status == TaskStatus.Created)
    {
        Console.WriteLine("Building the index");
        index.Start();
    }
    Console.WriteLine($"Searched {await index} streets");
}
