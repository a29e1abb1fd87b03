Console.WriteLine("hi");
using System.Text;
