int next = 0, end = 0, atHand = 0;

for (int call = 0; call < 1000; call++)
{
    ValueTask<int> number = NextAsync();
    if (number.IsCompleted) atHand++; // asking does not use it up
    await number;
}
Console.WriteLine($"{atHand} of 1000 were at hand");

ValueTask<int> NextAsync()
{
    if (next < end)
        return new ValueTask<int>(next++);
    return new ValueTask<int>(RefillAsync());
}

async Task<int> RefillAsync()
{
    await Task.Delay(200); // reserves a block in the database
    end += 500;
    return next++;
}
