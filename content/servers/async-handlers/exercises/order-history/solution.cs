using Microsoft.AspNetCore.Mvc;

public class OrdersController(ShopDb db) : ControllerBase
{
    [HttpGet("orders/{customer}")]
    public async Task<string> GetHistoryAsync(int customer)
    {
        // Nothing below blocks any more, so there is nothing for Task.Run to move.
        return await DescribeAsync(customer);
    }

    private async Task<string> DescribeAsync(int customer)
    {
        List<string> lines = await ReadLinesAsync(customer);
        return lines.Count == 0 ? "No orders yet" : string.Join("; ", lines);
    }

    // The change starts here, at the calls that really wait. Opening is one of them.
    private async Task<List<string>> ReadLinesAsync(int customer)
    {
        using Connection connection = await db.OpenAsync();
        var lines = new List<string>();

        // One query at a time. It is the requests that overlap, and not their steps.
        foreach (int order in await connection.FindOrdersAsync(customer))
            lines.Add($"{order} {await connection.ReadStatusAsync(order)}");
        return lines;
    }
}
