using AwaitLab;
using Xunit;

public class CheckoutChecks
{
    [Fact(DisplayName = "Adds the courier's quote, with both requests under way at once")]
    public async Task Overlaps()
    {
        foreach (var (basketMs, courierMs, postcode) in new[] { (900, 700, "AB1"), (700, 1100, "CD22 4EF") })
        {
            var basket = new Basket { ReplyMs = basketMs, Price = basketMs / 20 };
            var courier = new Courier { ReplyMs = courierMs };
            var began = Lab.ElapsedMs;
            int total = await new Checkout(basket, courier).TotalAsync(postcode);
            var took = Lab.ElapsedMs - began;
            int quote = 5 + postcode.Length;
            Assert.True(total == basket.Price + quote, $"The goods cost {basket.Price} and the courier quoted {quote}, but the total was {total}.");
            Assert.True(basket.Calls == 1 && courier.Calls == 1,
                $"Each should be asked once. Requests to the basket: {basket.Calls}. To the courier: {courier.Calls}.");
            Assert.True(took < Math.Max(basketMs, courierMs) + 300,
                $"The basket takes {basketMs} ms and the courier {courierMs} ms. The total took {took} ms, when it need only wait for the slower one.");
        }
        Assert.True(Lab.ThreadTimeMs < 300, $"A thread was held for {Lab.ThreadTimeMs} ms, only to wait.");
    }

    [Fact(DisplayName = "Charges the flat rate whenever the courier gives no quote")]
    public async Task FallsBack()
    {
        await ExpectFlatRate("The courier's server was down", new Courier { IsDown = true }, "AB1", 31);
        await ExpectFlatRate("The courier's server timed out", new Courier { TimesOut = true, ReplyMs = 650 }, "AB1", 52);
        await ExpectFlatRate("The courier refused the postcode as soon as it was called", new Courier(), "ZZ9", 73);
    }

    static async Task ExpectFlatRate(string what, Courier courier, string postcode, int price)
    {
        int total = 0;
        Exception error = await Record.ExceptionAsync(async () =>
            total = await new Checkout(new Basket { Price = price }, courier).TotalAsync(postcode));
        Assert.True(error == null, $"{what}, and the customer got {error?.GetType().Name} instead of the flat rate.");
        Assert.True(total == price + 6, $"{what}. Goods for {price} and the flat rate of 6 make {price + 6}, but the total was {total}.");
    }

    [Fact(DisplayName = "Lets the basket's failure reach the caller")]
    public async Task PassesOnTheBasket()
    {
        int total = 0;
        Exception error = await Record.ExceptionAsync(async () =>
            total = await new Checkout(new Basket { IsDown = true }, new Courier()).TotalAsync("AB1"));
        Assert.True(error != null, $"The basket could not be priced, yet the customer was asked to pay {total}.");
        Assert.True(error is HttpRequestException && error.Message == "the price list is down",
            $"The basket threw HttpRequestException (the price list is down), but the caller got {error.GetType().Name} ({error.Message}).");
    }
}
