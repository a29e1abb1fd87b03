int count = args.Length;
string count = args[0];
