try { Console.WriteLine("hi"); } catch (string) { }
