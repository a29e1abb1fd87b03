public class Dispatch(Carrier carrier)
{
    public async Task<Shipment> ShipAsync(string[] parcels)
    {
        // WhenAll makes the only pass over the query. So each label is bought once,
        // and every purchase has started before any is awaited.
        Label[] labels = await Task.WhenAll(
            parcels.Select(parcel => carrier.BuyLabelAsync(parcel)));

        // These are labels, in the order of the parcels. Reading them twice is free.
        string[] codes = labels.Select(label => label.Code).ToArray();
        return new Shipment(codes, labels.Sum(label => label.Cents));
    }
}
