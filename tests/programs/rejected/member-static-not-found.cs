Console.Writeline("hi");
