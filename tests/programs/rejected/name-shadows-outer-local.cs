int i = args.Length;
for (int i = 0; i < 3; i++) Console.WriteLine(i);
