// expect: {"host":"console","outcomes":["completed"],"prints":["45"],"race":false,"findings":[]}
// expect: {"host":"aspnetcore","outcomes":["completed"],"prints":["45"],"race":false,"findings":[]}
int[] slots = new int[10];

async Task FillAsync(int slot)
{
    await Task.Delay(100);
    slots[slot] = slot;
}

await Task.WhenAll(Enumerable.Range(0, 10).Select(FillAsync));
Console.WriteLine(slots.Sum());
