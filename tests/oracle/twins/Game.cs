using AwaitLab.Oracle;

namespace AwaitLab;

/// <summary>The twin of src/library/hosts/seams/game.ts.</summary>
static class Game
{
    const BindingFlags OwnMethods = BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.DeclaredOnly;

    static GameHost Host => Run.Current.Host as GameHost ?? throw Ui.Refusal("Unity's objects under a host with no frames");

    public static bool IsMainThread() => Host.IsCurrent;
    public static int Frame() => Host.Frame;
    public static double Ms() => Host.Ms;
    public static double DeltaMs() => Host.DeltaMs;
    public static T Create<T>() => (T)Activator.CreateInstance(typeof(T), nonPublic: true);
    public static void Log(Exception exception) => Run.Current.Log(exception);

    public static Func<object> MethodOf(object script, string name)
    {
        for (Type type = script.GetType(); type != null; type = type.BaseType)
        {
            if (type.GetMethod(name, OwnMethods, []) is { } method)
                return () => method.Invoke(script, BindingFlags.DoNotWrapExceptions, null, [], null);
        }
        return null;
    }

    public static void Drive(Action update, Action lateUpdate, bool needsFrames, bool needsTime) =>
        (Host.Update, Host.LateUpdate, Host.NeedsTime) = (update, lateUpdate, needsTime);
}
