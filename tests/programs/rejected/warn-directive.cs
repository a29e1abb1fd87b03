#warning Finish this
Console.WriteLine("hi");
