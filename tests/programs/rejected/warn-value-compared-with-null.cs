int count = args.Length;
Console.WriteLine(count == null);
