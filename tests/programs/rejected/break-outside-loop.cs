foreach (string arg in args) await Task.Run(() => { break; });
if (args.Length == 0) continue;
