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
            methods = type.GetMembers().Where(IsNamedInCode).Select(Signature).OfType<object>(),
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

    static object Signature(ISymbol member) => member switch
    {
        // The serialization constructors, which a failed `new` must not be blamed on.
        IMethodSymbol { MethodKind: MethodKind.Constructor, DeclaredAccessibility: Accessibility.Protected } constructor
            when constructor.Parameters.Any(parameter => parameter.Type.Name == "SerializationInfo") => null,
        IMethodSymbol method => new
        {
            name = method.Name,
            isExtension = method.IsExtensionMethod,
            shape = Shape(method.IsStatic, method.TypeParameters, method.Parameters),
        },
        IPropertySymbol { IsIndexer: true } indexer =>
            new { name = indexer.Name, isExtension = false, shape = Shape(false, [], indexer.Parameters) },
        _ => null,
    };

    // The format is described in src/compiler/binding/overloads/real-signatures.ts.
    static string Shape(bool isStatic, IEnumerable<ITypeSymbol> typeParameters, IEnumerable<IParameterSymbol> parameters) =>
        $"{(isStatic ? "$" : "")}{typeParameters.Count()}({string.Join(';', parameters.Select(Parameter))})";

    static string Parameter(IParameterSymbol parameter)
    {
        string mode = parameter.IsParams ? "params " : parameter.RefKind switch
        {
            RefKind.None => "",
            RefKind.Ref => "ref ",
            RefKind.Out => "out ",
            _ => "in ",
        };
        return $"{mode}{TypeName(parameter.Type)} {parameter.Name}{(parameter.IsOptional ? "=" : "")}";
    }

    static string TypeName(ITypeSymbol type) => type switch
    {
        ITypeParameterSymbol { DeclaringMethod: null } parameter => $"!{parameter.Ordinal}",
        ITypeParameterSymbol parameter => $"{parameter.Ordinal}",
        IArrayTypeSymbol array => $"[]<{TypeName(array.ElementType)}>",
        INamedTypeSymbol { Arity: > 0 } named => $"{named.Name}<{string.Join(',', named.TypeArguments.Select(TypeName))}>",
        INamedTypeSymbol named => named.Name,
        _ => "Pointer",
    };

    static string FullName(INamedTypeSymbol type) => type.ContainingType is { } outer
        ? $"{FullName(outer)}+{type.MetadataName}"
        : $"{type.ContainingNamespace.ToDisplayString()}.{type.MetadataName}";
}
