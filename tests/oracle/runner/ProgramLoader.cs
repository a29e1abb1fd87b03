namespace AwaitLab.Oracle;

/// <summary>Gives each run the program with its static fields unset. One that has none is kept, and so runs compiled and fast.</summary>
sealed class ProgramLoader
{
    const BindingFlags Statics = BindingFlags.Static | BindingFlags.Public | BindingFlags.NonPublic;

    readonly Job job;
    Assembly stateless;

    public ProgramLoader(Job job)
    {
        this.job = job;
        AssemblyLoadContext.Default.Resolving += (context, name) => Find(name.Name) is { } path ? context.LoadFromAssemblyPath(path) : null;
    }

    public Assembly Load()
    {
        if (stateless != null) return stateless;
        var context = new AssemblyLoadContext(null);
        context.LoadFromAssemblyPath(Find("Twins"));
        Assembly program = context.LoadFromAssemblyPath(job.Assembly);
        bool hasState = program.GetReferencedAssemblies().Any(name => name.Name == "Twins")
            || program.GetTypes().Any(type => !type.Name.StartsWith('<') && (type.TypeInitializer != null || type.GetFields(Statics).Any(field => !field.IsLiteral)));
        if (!hasState) stateless = program;
        return program;
    }

    /// <summary>The `Main` that was written, not the wrapper that blocks on its task.</summary>
    public static Func<object> EntryOf(Assembly program)
    {
        MethodInfo main = program.EntryPoint;
        if (main.Name == "<Main>")
            main = main.DeclaringType.GetMethods(Statics).First(it => it.Name is "Main" or "<Main>$" && it.ReturnType.IsAssignableTo(typeof(Task)));
        object[] arguments = main.GetParameters().Length == 0 ? [] : [Array.Empty<string>()];
        return () => main.Invoke(null, BindingFlags.DoNotWrapExceptions, null, arguments, null);
    }

    public static Func<object> CheckOf(Assembly program, string goal)
    {
        MethodInfo check = program.GetTypes().SelectMany(type => type.GetMethods()).First(method => method.CustomAttributes.Any(
            fact => fact.AttributeType.Name == "FactAttribute" && goal.Equals(fact.NamedArguments.FirstOrDefault().TypedValue.Value ?? method.Name)));
        return () => check.Invoke(
            check.IsStatic ? null : Activator.CreateInstance(check.DeclaringType), BindingFlags.DoNotWrapExceptions, null, [], null);
    }

    string Find(string name) => job.Folders.Select(folder => Path.Combine(folder, $"{name}.dll")).FirstOrDefault(File.Exists);
}
