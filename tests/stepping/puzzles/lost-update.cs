int count = 0;
void Add() => count++;
Task one = Task.Run(Add);
Task two = Task.Run(Add);
await Task.WhenAll(one, two);
Console.WriteLine(count);
