using Microsoft.AspNetCore.Mvc;

public class SearchController(SearchIndex index) : ControllerBase
{
    private const string Busy = "Busy, try again";

    // Static, because a controller lasts for only one request.
    private static readonly SemaphoreSlim Slots = new(3);

    [HttpGet("search")]
    public async Task<string> SearchAsync(string words)
    {
        // With no timeout the queue could grow for ever, and the index would spend its
        // time on customers who had left. A wait that gives up takes no slot, so this
        // line stays outside the try.
        if (!await Slots.WaitAsync(TimeSpan.FromSeconds(1))) return Busy;
        try
        {
            return Describe(words, await index.QueryAsync(words));
        }
        finally
        {
            Slots.Release();
        }
    }

    private static string Describe(string words, int hits) => $"{hits} results for {words}";
}
