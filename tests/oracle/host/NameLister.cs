using System.Collections.Generic;
using System.IO;
using System.Linq;
using System.Text.Json;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

/// <summary>Lists every type in the reference assemblies that a program can name, with its members.</summary>
static class NameLister
{
    public static void Write(string referenceFolder, string output)
    {
        var compilation = CSharpCompilation.Create("Names", references: Compiler.LoadReferences(referenceFolder));
        var types = VisibleTypes(compilation.GlobalNamespace).Select(type => new
        {
            fullName = FullName(type),
            baseType = type.BaseType is null ? null : FullName(type.BaseType),
            interfaces = type.AllInterfaces.Where(IsVisible).Select(FullName).Distinct(),
            members = type.GetMembers().Where(IsNamedInCode).Select(member => member.Name),
            extensions = type.GetMembers().OfType<IMethodSymbol>()
                .Where(method => method.IsExtensionMethod && IsVisible(method)).Select(method => method.Name).Distinct(),
        });
        File.WriteAllText(output, JsonSerializer.Serialize(types));
    }

    static IEnumerable<INamedTypeSymbol> VisibleTypes(INamespaceOrTypeSymbol container) =>
        container.GetMembers().OfType<INamespaceOrTypeSymbol>().Where(IsVisible).SelectMany(member =>
            member is INamedTypeSymbol type ? VisibleTypes(type).Prepend(type) : VisibleTypes(member));

    static bool IsVisible(ISymbol symbol) =>
        symbol.DeclaredAccessibility is Accessibility.Public or Accessibility.Protected or Accessibility.ProtectedOrInternal;

    static bool IsNamedInCode(ISymbol member) => IsVisible(member) && member switch
    {
        IMethodSymbol { AssociatedSymbol: not null } => false,
        IMethodSymbol { MethodKind: MethodKind.Constructor, IsImplicitlyDeclared: true } => false,
        _ => true,
    };

    static string FullName(INamedTypeSymbol type) => type.ContainingType is { } outer
        ? $"{FullName(outer)}+{type.MetadataName}"
        : $"{type.ContainingNamespace.ToDisplayString()}.{type.MetadataName}";
}
