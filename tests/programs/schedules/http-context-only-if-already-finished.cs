// expect: {"host":"aspnet","outcomes":["completed"],"prints":["False","True"],"race":false}
using System.Web;

await Task.Run(() => { }).ConfigureAwait(false);
Console.WriteLine(HttpContext.Current == null);
