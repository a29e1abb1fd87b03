var box = new Box { Width = 3 };
box.Height = 4;
Console.WriteLine(box.Area);
box.Height = -1;
Console.WriteLine(box.Label + " " + box.Height);

class Box
{
    int height;
    public int Width { get; set; }
    public int Height { get { return height; } set { height = value < 0 ? 0 : value; } }
    public int Area => Width * Height;
    public string Label { get; } = "box";
}
