var sync = new object();
bool busy = false;

Task first = Task.Run(OnTickAsync);
Task second = Task.Run(OnTickAsync);
await first;
await second;

async Task OnTickAsync()
{
    lock (sync) { if (busy) return; }
    await FeedAsync();
}

async Task FeedAsync()
{
    // Keep other ticks out until the trough is full.
    lock (sync) busy = true;
    Console.WriteLine("Feeding the calves");
    await Task.Delay(500);
    lock (sync) busy = false;
}
