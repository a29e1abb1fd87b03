// run: {"host":"aspnet","requests":{"count":3,"apartMs":200}}
// run: {"host":"aspnetcore","requests":{"count":3,"apartMs":200}}
// The requests overlap, share static fields, and one's failure leaves the others alone.
using Microsoft.AspNetCore.Mvc;

Console.WriteLine(await new OrdersController().Get());

[ApiController, Route("orders")]
public class OrdersController : ControllerBase
{
    static int arrived;

    [HttpGet]
    public async Task<IActionResult> Get()
    {
        int order = Interlocked.Increment(ref arrived);
        await Task.Delay(1400 - 400 * order);
        if (order == 2) throw new KeyNotFoundException("no order 2");
        return Ok($"order {order} of {Volatile.Read(ref arrived)}");
    }
}
