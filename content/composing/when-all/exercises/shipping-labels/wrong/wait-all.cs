// fails: No thread is tied up while the carrier works
public class Dispatch(Carrier carrier)
{
    public async Task<Shipment> ShipAsync(string[] parcels)
    {
        Task<Label>[] purchases = parcels.Select(parcel => carrier.BuyLabelAsync(parcel)).ToArray();
        Task.WaitAll(purchases);

        string[] codes = purchases.Select(purchase => purchase.Result.Code).ToArray();
        return new Shipment(codes, purchases.Sum(purchase => purchase.Result.Cents));
    }
}
