using AwaitLab;
using Xunit;

public class DispatchChecks
{
    [Fact(DisplayName = "Buys one label for each parcel")]
    public async Task BuysOnce()
    {
        string[] parcels = ["rug", "clock", "rug"];
        var carrier = new Carrier();
        await new Dispatch(carrier).ShipAsync(parcels);
        await Lab.WhenIdle();
        string[] sold = carrier.Sold();
        Assert.True(sold.Order().SequenceEqual(parcels.Order()),
            $"The order was 3 parcels: rug, clock, rug. The carrier charged for {sold.Length}: {string.Join(", ", sold)}.");
    }

    [Fact(DisplayName = "Lists the codes in the order of the parcels, with their total")]
    public async Task ListsInOrder()
    {
        foreach (string[] parcels in new string[][] { ["mirror", "tv", "vase"], ["bed"], [] })
        {
            Shipment shipment = await new Dispatch(new Carrier()).ShipAsync(parcels);
            Label[] labels = parcels.Select(Carrier.LabelFor).ToArray();
            string expected = string.Join(", ", labels.Select(label => label.Code));
            string actual = string.Join(", ", shipment.Codes);
            Assert.True(actual == expected, $"The codes should be [{expected}], but the shipment lists [{actual}].");
            int cents = labels.Sum(label => label.Cents);
            Assert.True(shipment.Cents == cents, $"The labels cost {cents} cents in all, but the shipment says {shipment.Cents}.");
        }
    }

    [Fact(DisplayName = "Is ready as soon as the slowest label is")]
    public async Task Overlaps()
    {
        await new Dispatch(new Carrier { ReplyMs = parcel => 400 + 100 * parcel.Length }).ShipAsync(["desk", "tv", "fan"]);
        Assert.True(Lab.ElapsedMs < 1100,
            $"The three labels take 800, 600 and 700 ms, so the shipment could be ready after 800 ms. It took {Lab.ElapsedMs} ms.");
    }

    [Fact(DisplayName = "No thread is tied up while the carrier works")]
    public async Task HoldsNoThread()
    {
        await new Dispatch(new Carrier()).ShipAsync(["wardrobe", "shelf"]);
        Assert.True(Lab.ThreadTimeMs < 250, $"Threads were held for {Lab.ThreadTimeMs} ms, only to wait for the carrier.");
    }
}
