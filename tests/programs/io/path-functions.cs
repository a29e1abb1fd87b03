string path = Path.Combine("data", "2024", "report.final.csv");
Console.WriteLine($"{path} {Path.GetFileName(path)} {Path.GetFileNameWithoutExtension(path)} {Path.GetExtension(path)} {Path.GetDirectoryName(path)}");
Console.WriteLine($"{Path.ChangeExtension(path, ".bak")} {Path.Combine("a/", "b")} {Path.Combine("a", "/root")} [{Path.GetExtension("none")}] {Path.DirectorySeparatorChar}");
