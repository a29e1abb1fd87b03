// fails: Buys one label for each parcel
public class Dispatch(Carrier carrier)
{
    public async Task<Shipment> ShipAsync(string[] parcels)
    {
        var purchases = parcels.Select(parcel => carrier.BuyLabelAsync(parcel));

        int cents = (await Task.WhenAll(purchases)).Sum(label => label.Cents);
        string[] codes = (await Task.WhenAll(purchases)).Select(label => label.Code).ToArray();
        return new Shipment(codes, cents);
    }
}
