Console.WriteLine("C:\data\new");
