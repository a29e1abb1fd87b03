using AwaitLab;
using Xunit;

public class ProductPageChecks
{
    static void Expect(string page, int id, string currency)
    {
        string expected = $"Kettle {id}: {20 + id} {currency}, {id * 3} left";
        Assert.True(page == expected, $"The page should read \"{expected}\", but it read \"{page}\".");
    }

    [Fact(DisplayName = "A dozen customers are served as quickly as one")]
    public async Task ServesACrowd()
    {
        var page = new ProductPage(new ShopApi { Currency = "CHF" });
        var pages = new string[12];
        var results = await Simulate.Requests(12, 7, async index => { pages[index] = await page.RenderAsync(index); });
        int slowest = results.Max(result => result.LatencyMs);
        Assert.True(slowest < 1050, $"The slowest of a dozen customers waited {slowest} ms. One customer alone used to wait 790 ms.");
        for (int id = 0; id < 12; id++) Expect(pages[id], id, "CHF");
    }

    [Fact(DisplayName = "A busy warehouse is asked once more, after a pause")]
    public async Task Retries()
    {
        var api = new ShopApi { BusyCalls = 1, Currency = "SEK" };
        Expect(await new ProductPage(api).RenderAsync(41), 41, "SEK");
        Assert.True(api.StockCalls.Count == 2, $"The warehouse was busy once, so it should be asked twice. It was asked {api.StockCalls.Count} times.");
        long pause = api.StockCalls[1] - api.StockCalls[0] - 110;
        Assert.True(pause >= 270, $"The warehouse said that it was busy, and was asked again after {pause} ms instead of 300.");

        api = new ShopApi { BusyCalls = 2 };
        Exception error = await Record.ExceptionAsync(() => new ProductPage(api).RenderAsync(41));
        Assert.True(error is WarehouseBusyException,
            $"The warehouse was busy both times, so the request should fail with its exception. The caller got {error?.GetType().Name ?? "a page"}.");
    }

    [Fact(DisplayName = "No thread is tied up, even when the warehouse is busy")]
    public async Task HoldsNoThread()
    {
        await new ProductPage(new ShopApi { BusyCalls = 1 }).RenderAsync(5);
        Assert.True(Lab.ThreadTimeMs < 150,
            $"One request, on a day when the warehouse was busy, held a thread for {Lab.ThreadTimeMs} ms. At 100 requests a second, that would take {Lab.ThreadTimeMs / 10} threads.");
    }
}
