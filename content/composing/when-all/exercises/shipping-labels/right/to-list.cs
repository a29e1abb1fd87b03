public class Dispatch(Carrier carrier)
{
    public async Task<Shipment> ShipAsync(string[] parcels)
    {
        var purchases = parcels.Select(parcel => carrier.BuyLabelAsync(parcel)).ToList();

        int cents = 0;
        foreach (Task<Label> purchase in purchases)
        {
            Label label = await purchase;
            cents += label.Cents;
        }

        Label[] labels = await Task.WhenAll(purchases);
        string[] codes = labels.Select(label => label.Code).ToArray();
        return new Shipment(codes, cents);
    }
}
