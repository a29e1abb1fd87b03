int visitors = 0;

Task front = Task.Run(WatchDoor);
Task back = Task.Run(WatchDoor);
await Task.WhenAll(front, back);
Console.WriteLine($"Counted {visitors} of 4");

void WatchDoor()
{
    for (int person = 1; person <= 2; person++)
        visitors++;
}
