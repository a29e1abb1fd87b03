"text".Size = 1;
Console.WriteLine(5.Size);

static class Extensions
{
    extension(string text)
    {
        public int Size => text.Length;
    }
}
