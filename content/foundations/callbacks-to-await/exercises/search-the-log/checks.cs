using AwaitLab;
using Xunit;

public class SearchChecks
{
    static string[][] Pages() =>
    [
        ["open door 4", "close door 4"],
        [],
        ["badge 12 refused", "badge 31 refused"],
        ["open gate"],
        ["badge 77 refused"],
        ["close gate", "alarm armed"],
    ];

    static string Show(string entry) => entry == null ? "null" : $"\"{entry}\"";

    [Fact(DisplayName = "Finds the first match on any page, or gives null")]
    public async Task Finds()
    {
        foreach (var (word, expected) in new[] { ("alarm", "alarm armed"), ("refused", "badge 12 refused"), ("fire", null) })
        {
            string entry = await new AuditSearch(new AuditLog { Pages = Pages(), PageMs = 2300 }).FindAsync(word);
            Assert.True(entry == expected,
                $"Searching a slow log of six pages for \"{word}\" gave {Show(entry)}. It should give {Show(expected)}.");
        }
        string[][] pages = Enumerable.Range(1, 130).Select(number => new[] { $"visitor {number}" }).ToArray();
        string last = await new AuditSearch(new AuditLog { Pages = pages, PageMs = 1 }).FindAsync("130");
        Assert.True(last == "visitor 130", $"The only match is on page 130 of 130, but the search gave {Show(last)}.");
    }

    [Fact(DisplayName = "Answers as soon as it finds a match, and reads no further")]
    public async Task StopsEarly()
    {
        var log = new AuditLog { Pages = Pages(), PageMs = 70 };
        string entry = await new AuditSearch(log).FindAsync("badge");
        long took = Lab.ElapsedMs;
        await Lab.WhenIdle();
        Assert.True(took < 280, $"The match arrived after 210 ms, but the search answered after {took} ms.");
        int reads = Volatile.Read(ref log.Reads);
        Assert.True(reads == 3, $"The match is on page 3, but the search read {reads} pages.");
        Assert.True(entry == "badge 12 refused", $"The search gave {Show(entry)}, not the first entry with \"badge\".");
    }

    [Fact(DisplayName = "An unreadable page is an exception for the caller")]
    public async Task Throws()
    {
        var search = new AuditSearch(new AuditLog { Pages = Pages(), BrokenPage = 1 });
        string entry = null;
        Exception error = await Record.ExceptionAsync(async () => entry = await search.FindAsync("alarm"));
        Assert.True(error != null, $"Page 2 could not be read, but the search answered {Show(entry)} as if it had been.");
        Assert.True(error is IOException && error.Message == "page 2 is unreadable",
            $"The caller should get the log's own IOException, but got {error.GetType().Name}: {error.Message}");
    }

    [Fact(DisplayName = "No thread is tied up while a page is on its way")]
    public async Task HoldsNoThread()
    {
        await new AuditSearch(new AuditLog { Pages = Pages(), PageMs = 130 }).FindAsync("gate");
        Assert.True(Lab.ThreadTimeMs < 50, $"A thread was held for {Lab.ThreadTimeMs} ms, only to wait for pages.");
    }
}
