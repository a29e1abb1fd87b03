// fails: Lists the orders, over one connection that is then closed
using Microsoft.AspNetCore.Mvc;

public class OrdersController(ShopDb db) : ControllerBase
{
    [HttpGet("orders/{customer}")]
    public async Task<string> GetHistoryAsync(int customer)
    {
        Connection connection = await db.OpenAsync().ConfigureAwait(false);
        try
        {
            int[] orders = await connection.FindOrdersAsync(customer).ConfigureAwait(false);
            if (orders.Length == 0) return "No orders yet";
            string[] statuses = await Task.WhenAll(orders.Select(connection.ReadStatusAsync));
            return string.Join("; ", orders.Zip(statuses, (order, status) => $"{order} {status}"));
        }
        finally
        {
            connection.Dispose();
        }
    }
}
