if (args.Length == 0) int unused = args.Length;
