var user = new User();
class User { public required string Name { get; init; } }
