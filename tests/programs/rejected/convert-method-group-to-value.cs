int count = args.Count;
