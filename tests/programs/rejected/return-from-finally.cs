try { Console.WriteLine("hi"); } finally { return; }
