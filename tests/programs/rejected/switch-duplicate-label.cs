switch (args.Length) { case 1: break; case 1: break; }
