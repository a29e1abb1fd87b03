// run: {"host":"aspnet"}
// run: {"host":"aspnetcore"}
using Microsoft.AspNetCore.Http;

var accessor = new HttpContextAccessor();
void Show(string where) =>
    Console.WriteLine($"{where}: {System.Web.HttpContext.Current?.Items["user"] ?? "-"} {accessor.HttpContext?.Items["user"] ?? "-"}");

Show("before it is set");
if (System.Web.HttpContext.Current is { } classic) classic.Items["user"] = "ada";
if (accessor.HttpContext is { } core) core.Items["user"] = "bob";
await Task.Delay(20);
Show("after an await");
await Task.Run(() => Show("in Task.Run"));
System.Web.HttpContext? kept = System.Web.HttpContext.Current;
await Task.Run(() => { System.Web.HttpContext.Current = kept; Show("assigned by hand"); });
await Task.Run(() => Show("in the next Task.Run"));
await Task.Delay(20).ConfigureAwait(false);
Show("after ConfigureAwait(false)");
