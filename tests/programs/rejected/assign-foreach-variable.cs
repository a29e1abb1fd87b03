foreach (string arg in args) arg = arg.Trim();
