using System.Threading.Task;
Console.WriteLine("hi");
