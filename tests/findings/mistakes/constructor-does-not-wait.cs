// unhandled-exception foundations/return-types
Console.WriteLine(new Shop().Name.Length); // <-
class Shop
{
    public string Name;
    public Shop() => Load(); // <-
    async void Load() { await Task.Delay(10); Name = "Corner shop"; }
}
