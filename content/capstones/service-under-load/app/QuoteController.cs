using Microsoft.AspNetCore.Mvc;

public sealed record Offer(string Insurer, int Premium);

// Each request gets a new controller. All of them share one Panel, one RiskCache and one Ledger.
public class QuoteController(Panel panel, RiskCache risks, Ledger ledger) : ControllerBase
{
    [HttpGet("quote")]
    public async Task<string> QuoteAsync(string customer, string district, int bikeValue)
    {
        List<Offer> offers = await panel.AskAllAsync(bikeValue);
        if (offers.Count == 0) return "No insurer is answering. Please try later.";

        int surcharge = await risks.GetSurchargeAsync(district);
        Offer best = offers[0] with { Premium = offers[0].Premium + surcharge };

        int reference = await ledger.RecordAsync(customer, best);
        return $"Quote {reference}: {best.Premium} a year from {best.Insurer}";
    }

    [HttpGet("health")]
    public string Health() => "OK";
}
