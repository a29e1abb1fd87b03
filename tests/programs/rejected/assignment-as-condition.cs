int count = args.Length;
if (count = 0) Console.WriteLine("none");
