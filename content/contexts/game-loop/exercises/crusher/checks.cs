using AwaitLab;
using UnityEngine;
using Xunit;

public class CrusherChecks
{
    static GameObject Trap(Speaker speaker)
    {
        var trap = new GameObject("trap");
        trap.AddComponent<Crusher>().Sounds = speaker;
        return trap;
    }

    [Fact(DisplayName = "It rumbles, waits, sinks in view and thuds, while the game runs")]
    public async Task Sinks()
    {
        var speaker = new Speaker();
        GameObject trap = Trap(speaker);
        await Task.Delay(290);
        float early = trap.transform.position.y;
        await Task.Delay(720);
        float halfway = trap.transform.position.y;
        string meanwhile = speaker.Played;
        await Task.Delay(160);
        float lower = trap.transform.position.y;
        await Task.Delay(750);
        float last = trap.transform.position.y;

        Assert.True(Lab.LongestFrameMs < 300, $"One frame lasted {Lab.LongestFrameMs} ms, and the game stood still for that time.");
        Assert.True(early == 2, $"After 0.3 seconds the ceiling should still be at height 2, but it was at {early:F1}.");
        Assert.True(halfway is > 0.4f and < 1.6f, $"After one second the ceiling should be about halfway down, at height 1. It was at {halfway:F1}.");
        Assert.True(halfway - lower is > 0.05f and < 0.9f,
            $"The ceiling should sink a little in every frame. In a sixth of a second, it went from {halfway:F1} to {lower:F1}.");
        Assert.True(meanwhile == "rumble", $"Halfway down, the player should have heard only the rumble. They had heard: [{meanwhile}].");
        Assert.True(last is > -0.5f and < 0.05f, $"After 1.9 seconds the ceiling should be resting on the floor, but it was at {last:F1}.");
        Assert.True(speaker.Played == "rumble, thud", $"The player should hear a rumble and a thud. They heard: [{speaker.Played}].");
    }

    static async Task DestroyAfter(int ms, string when)
    {
        var speaker = new Speaker();
        GameObject trap = Trap(speaker);
        await Task.Delay(ms);
        GameObject.Destroy(trap);
        await Lab.WhenIdle();
        Assert.True(speaker.Played == "rumble", $"The trap was destroyed {when}, so only its rumble should be heard. The player heard: [{speaker.Played}].");
    }

    [Fact(DisplayName = "Destroyed during the pause, it stops quietly")]
    public Task DuringThePause() => DestroyAfter(210, "before it began to sink");

    [Fact(DisplayName = "Destroyed on the way down, it stops quietly")]
    public Task DuringTheFall() => DestroyAfter(860, "while it was sinking");
}
