for (int day = 0; day < 4; day++)
{
    switch (day)
    {
        case 0: Console.WriteLine("zero"); break;
        case 1:
        case 2: Console.WriteLine("few"); break;
        default: Console.WriteLine("many"); break;
    }
}
