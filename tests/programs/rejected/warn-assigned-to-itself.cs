int count = args.Length;
count = count;
Console.WriteLine(count);
