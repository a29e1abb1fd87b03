// fails: A failed query reaches the caller, and gives up its turn
using Microsoft.AspNetCore.Mvc;

public class SearchController(SearchIndex index) : ControllerBase
{
    private const string Busy = "Busy, try again";
    private static readonly SemaphoreSlim Slots = new(3, 3);

    [HttpGet("search")]
    public async Task<string> SearchAsync(string words)
    {
        using var patience = new CancellationTokenSource(1000);
        try { await Slots.WaitAsync(patience.Token); }
        catch (OperationCanceledException) { return Busy; }

        int hits = await index.QueryAsync(words);
        Slots.Release();
        return Describe(words, hits);
    }

    private static string Describe(string words, int hits) => $"{hits} results for {words}";
}
