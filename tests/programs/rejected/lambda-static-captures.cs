int offset = args.Length;
Func<int, int> add = static n => n + offset;
