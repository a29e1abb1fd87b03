using Xunit;

// Checks in private/LESSON/EXERCISE.cs never reach the site. The gradebook adds them to the exercise's own.
public class Checks
{
    [Fact(DisplayName = "Each question is asked once")]
    public async Task AsksOnce()
    {
        var agency = new Agency { FlightPrice = 7, HotelPrice = 11 };
        Assert.Equal(18, await new Trip(agency).PriceAsync());
        Assert.True(agency.Questions == 2, $"The agency was asked {agency.Questions} questions.");
    }
}
