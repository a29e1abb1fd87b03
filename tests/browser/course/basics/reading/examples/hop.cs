using System;
using System.Threading.Tasks;

Console.WriteLine("before");
await Task.Delay(1500);
Console.WriteLine("after");
