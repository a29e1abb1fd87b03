using System.Text;
using System.Text;
Console.WriteLine(new StringBuilder("hi"));
