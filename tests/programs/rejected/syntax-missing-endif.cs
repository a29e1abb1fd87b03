#if DEBUG
Console.WriteLine("debug");
