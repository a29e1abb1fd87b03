using System;
using System.Threading.Tasks;
class Program
{
    static void Main()
    {
        Task<string> chain = Task.Factory.StartNew(() => 2)
            .ContinueWith(t => t.Result * 10)
            .ContinueWith<int>(t => { throw new InvalidOperationException("at " + t.Result); })
            .ContinueWith(t => t.IsFaulted ? t.Exception.InnerException.Message : "fine")
            .ContinueWith((t, state) => t.Result + state, "!");
        Console.WriteLine(chain.Result);
        Task<Task<int>> nested = chain.ContinueWith(async t => { await Task.Delay(5); return t.Result.Length; });
        Console.WriteLine(nested.Unwrap().Result);
    }
}
