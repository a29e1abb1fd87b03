static class Demo
{
    static async Task Main()
    {
        List<Chapter> book =
            [new("Arrival", 900), new("Breakfast", 200), new("Clues", 350) { DropsAt = 1 }, new("Dinner", 300), new("Exit", 600)];
        var shelf = new Shelf();
        var bar = new Progress<Chapter>(chapter => Console.WriteLine($"  reported as saved: {chapter.Title}"));
        Console.WriteLine("You download five chapters. The line will drop during Clues.");
        List<Chapter> failed = await new Batch(new Transfer(new BookServer(), shelf)).RunAsync(book, bar, default);
        Console.WriteLine($"Done. On the shelf: [{shelf.Kept}]. Failed: [{string.Join(", ", failed.Select(chapter => chapter.Title))}]");
    }
}
