// fails: No thread is tied up while the database works
using Microsoft.AspNetCore.Mvc;

public class OrdersController(ShopDb db) : ControllerBase
{
    [HttpGet("orders/{customer}")]
    public async Task<string> GetHistoryAsync(int customer)
    {
        Connection connection = db.Open();
        try
        {
            int[] orders = await connection.FindOrdersAsync(customer).ConfigureAwait(false);
            if (orders.Length == 0) return "No orders yet";
            var statuses = new string[orders.Length];
            for (int i = 0; i < orders.Length; i++)
                statuses[i] = await connection.ReadStatusAsync(orders[i]).ConfigureAwait(false);
            return string.Join("; ", orders.Zip(statuses, (order, status) => $"{order} {status}"));
        }
        finally
        {
            connection.Dispose();
        }
    }
}
