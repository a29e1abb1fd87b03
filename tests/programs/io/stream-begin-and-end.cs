using System;
using System.IO;
using System.Text;
using System.Threading.Tasks;
class Program
{
    static void Main()
    {
        Stream stream = new MemoryStream(Encoding.ASCII.GetBytes("callbacks"));
        byte[] buffer = new byte[4];
        Task<int> read = Task<int>.Factory.FromAsync(stream.BeginRead, stream.EndRead, buffer, 0, buffer.Length, null);
        Console.WriteLine("{0} {1}", read.Result, Encoding.ASCII.GetString(buffer));
    }
}
