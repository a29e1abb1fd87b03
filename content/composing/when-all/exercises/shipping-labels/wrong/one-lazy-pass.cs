// fails: Is ready as soon as the slowest label is
public class Dispatch(Carrier carrier)
{
    public async Task<Shipment> ShipAsync(string[] parcels)
    {
        var purchases = parcels.Select(parcel => carrier.BuyLabelAsync(parcel));

        var labels = new List<Label>();
        foreach (Task<Label> purchase in purchases)
            labels.Add(await purchase);

        string[] codes = labels.Select(label => label.Code).ToArray();
        return new Shipment(codes, labels.Sum(label => label.Cents));
    }
}
