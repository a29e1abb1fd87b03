try
{
    Console.WriteLine("before");
    throw new InvalidOperationException("broken");
}
catch (ArgumentException) { Console.WriteLine("wrong handler"); }
catch (InvalidOperationException e) { Console.WriteLine(e.Message); }
finally { Console.WriteLine("finally"); }
Console.WriteLine("after");
