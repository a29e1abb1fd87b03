int count = 3;
Console.WriteLine(await count);
