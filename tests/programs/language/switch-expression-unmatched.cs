static string Name(int n) => n switch { 1 => "one", 2 => "two" };
Console.WriteLine(Name(1));
try { Name(3); }
catch (InvalidOperationException e) { Console.WriteLine(e.GetType() + ": " + e.Message); }
