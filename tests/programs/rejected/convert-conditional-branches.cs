var value = args.Length > 0 ? 1 : "none";
