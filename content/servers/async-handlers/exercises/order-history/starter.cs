using Microsoft.AspNetCore.Mvc;

public class OrdersController(ShopDb db) : ControllerBase
{
    [HttpGet("orders/{customer}")]
    public async Task<string> GetHistoryAsync(int customer)
    {
        // Keeps the request's thread free.
        return await Task.Run(() => Describe(customer));
    }

    private string Describe(int customer)
    {
        List<string> lines = ReadLines(customer);
        return lines.Count == 0 ? "No orders yet" : string.Join("; ", lines);
    }

    private List<string> ReadLines(int customer)
    {
        using Connection connection = db.Open();
        int[] orders = connection.FindOrders(customer);
        return orders.Select(order => $"{order} {connection.ReadStatus(order)}").ToList();
    }
}
