Console.WriteLine("top level");
class App { static void Main() => Console.WriteLine("never"); }
