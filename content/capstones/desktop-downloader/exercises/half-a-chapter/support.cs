static class Demo
{
    static async Task Main()
    {
        using var cancel = new CancellationTokenSource(300);
        await Save("You press Cancel during Arrival.", new Chapter("Arrival", 100, 800, 100), cancel.Token);
        await Save("The line drops during Breakfast.", new Chapter("Breakfast", 100, 100) { DropsAt = 2 }, default);
        await Save("The train enters a tunnel during Clues.", new Chapter("Clues", 100, 3000), default);
    }

    static async Task Save(string story, Chapter chapter, CancellationToken token)
    {
        Console.WriteLine(story);
        var shelf = new Shelf();
        string ending = "succeeded";
        try { await new Transfer(new BookServer(), shelf).SaveAsync(chapter, token); }
        catch (Exception error) { ending = $"threw {error.GetType().Name}"; }
        Console.WriteLine($"  It {ending}. On the shelf: [{shelf.Kept}]. Drafts left: {shelf.Drafts}");
    }
}
