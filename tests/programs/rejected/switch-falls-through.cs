switch (args.Length)
{
    case 0: Console.WriteLine("none");
    case 1: Console.WriteLine("one"); break;
    default: Console.WriteLine("many");
}
