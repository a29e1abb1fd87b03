using System;
using System.Threading.Tasks;

Task work = WorkAsync();
Console.WriteLine("caller");
await work;

static async Task WorkAsync()
{
    Console.WriteLine("start");
    await Task.Delay(100);
    Console.WriteLine("end");
}
