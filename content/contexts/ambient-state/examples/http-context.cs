using System.Web;

Look("At the start");

await Task.Delay(100);
Look("After a plain await");

await Task.Run(() => Look("Inside Task.Run"));

await Task.Delay(100).ConfigureAwait(false);
Look("After ConfigureAwait(false)");

void Look(string place)
{
    string found = HttpContext.Current == null ? "null" : "the request";
    Console.WriteLine($"{place}: {found}");
}
