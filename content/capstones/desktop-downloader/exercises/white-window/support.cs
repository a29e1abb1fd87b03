static class Demo
{
    static async Task Main()
    {
        var server = new BookServer(new Chapter("Arrival"), new Chapter("Breakfast"), new Chapter("Clues"));
        var planner = new Planner(server, new Shelf().Put("Arrival").Put("Breakfast", isWhole: false));
        Console.WriteLine("Arrival is on the shelf, and Breakfast is damaged. You press Download, twice.");
        for (int press = 0; press < 2; press++)
        {
            List<Chapter> missing = await planner.FindMissingAsync(CancellationToken.None);
            Console.WriteLine($"Missing: {string.Join(", ", missing.Select(chapter => chapter.Title))}");
            await Task.Delay(300);
        }
    }
}
