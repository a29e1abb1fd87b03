ILogger[] loggers = [new Plain(), new Loud(), new Stamped()];
foreach (var logger in loggers) logger.Warn("disk");
Console.WriteLine(ILogger.Count);

interface ILogger
{
    static int Count { get; private set; }
    void Write(string text);
    string Prefix => "warn";
    void Warn(string text) { Count++; Write($"{Prefix}: {text}"); }
}
interface IStamped : ILogger { string ILogger.Prefix => "stamped"; }
class Plain : ILogger { public void Write(string text) => Console.WriteLine(text); }
class Loud : ILogger { public string Prefix => "WARN"; public void Write(string text) => Console.WriteLine(text + "!"); }
class Stamped : IStamped { public void Write(string text) => Console.WriteLine(text); }
