using AwaitLab;
using Xunit;

public class OrderHistoryChecks
{
    [Fact(DisplayName = "Lists the orders, over one connection that is then closed")]
    public async Task ListsTheOrders()
    {
        foreach (var (customer, expected) in new[] { (5, "57 step 1; 51 step 2; 54 step 5"), (0, "No orders yet") })
        {
            var db = new ShopDb
            {
                OpenMs = 30,
                QueryMs = 110,
                Orders = id => id == 0 ? [] : [id * 10 + 7, id * 10 + 1, id * 10 + 4],
                Status = order => $"step {order % 7}",
            };
            string page = await new OrdersController(db).GetHistoryAsync(customer);
            Assert.True(page == expected, $"The page should read \"{expected}\", but it read \"{page}\".");
            Assert.True(db.Opened == 1 && db.Closed == 1, $"For one request, connections opened: {db.Opened}, closed: {db.Closed}.");
        }
    }

    [Fact(DisplayName = "Sixteen customers are served as quickly as one")]
    public async Task ServesACrowd()
    {
        var db = new ShopDb();
        var pages = new string[16];
        var results = await Simulate.Requests(16, 7, async index => { pages[index] = await new OrdersController(db).GetHistoryAsync(index); });
        int slowest = results.Max(result => result.LatencyMs);
        Assert.True(slowest < 1000, $"The slowest of sixteen customers waited {slowest} ms. The database needs only 650 ms for each, and can serve them all at once.");
        for (int customer = 0; customer < 16; customer++)
        {
            string expected = $"{customer + 900} packed; {customer + 400} delivered";
            Assert.True(pages[customer] == expected, $"One customer's page should read \"{expected}\", but it read \"{pages[customer]}\".");
        }
    }

    [Fact(DisplayName = "No thread is tied up while the database works")]
    public async Task HoldsNoThread()
    {
        await new OrdersController(new ShopDb { OpenMs = 400, QueryMs = 330 }).GetHistoryAsync(3);
        Assert.True(Lab.ThreadTimeMs < 150,
            $"One request held a thread for {Lab.ThreadTimeMs} ms. Opening the connection took 400 ms, and each of its three queries 330 ms.");
    }
}
