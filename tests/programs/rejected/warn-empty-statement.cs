if (args.Length > 0);
{
    Console.WriteLine("always");
}
