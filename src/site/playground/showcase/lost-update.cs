// Two tills each sell two tickets. Is the total always 4?
// Run it and open "All outcomes".
// Then try: Interlocked.Increment(ref sold);
int sold = 0;

await Task.WhenAll(Task.Run(Till), Task.Run(Till));
Console.WriteLine($"Tickets sold: {sold}");

void Till()
{
    sold++;
    sold++;
}
