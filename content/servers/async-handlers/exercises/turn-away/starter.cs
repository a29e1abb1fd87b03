using Microsoft.AspNetCore.Mvc;

public class SearchController(SearchIndex index) : ControllerBase
{
    private const string Busy = "Busy, try again";

    [HttpGet("search")]
    public async Task<string> SearchAsync(string words)
    {
        int hits = await index.QueryAsync(words);
        return Describe(words, hits);
    }

    private static string Describe(string words, int hits) => $"{hits} results for {words}";
}
