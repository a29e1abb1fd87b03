using System;
using System.Collections.Generic;
using System.Threading;
class Program
{
    private static readonly object Sync = new object();
    private static int counter;
    static void Add() { for (int i = 0; i < 1000; i++) lock (Sync) { counter++; } }
    static void Main()
    {
        List<Thread> threads = new List<Thread>();
        for (int i = 0; i < 4; i++) threads.Add(new Thread(Add));
        threads.ForEach(t => t.Start());
        threads.ForEach(t => t.Join());
        Console.WriteLine("Counter: {0}", counter);
    }
}
