try { Console.WriteLine("hi"); }
Console.WriteLine("bye");
