Console.WriteLine(await Task.Run(() => 1) + await Task.Run(() => 2));
