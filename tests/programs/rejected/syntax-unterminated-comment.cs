Console.WriteLine("hi");
/* never closed
