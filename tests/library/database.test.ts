import { expect, test } from 'vitest';
import { explore, run } from '../engine';

// What real Entity Framework Core can confirm is in tests/programs/hosts/database-*.cs.
function filesOf(body, provider = 'UseSqlServer("Database=shop;Delay=200")', columns = '') {
  const text = `using Microsoft.EntityFrameworkCore;
    ${body}
    class Order { public int Id { get; set; } ${columns} }
    class Shop() : DbContext(new DbContextOptionsBuilder<Shop>().${provider}.Options) { public DbSet<Order> Orders => Set<Order>(); }`;
  return [{ name: 'Program.cs', text }];
}

const overlap = 'var db = new Shop(); await Task.WhenAll(db.Orders.CountAsync(), db.Orders.CountAsync());';
const outcomesOf = (files) =>
  explore(files)
    .outcomes.map(({ outcome }) => outcome)
    .sort();

test('an operation takes the time that the connection string gives', () => {
  expect(
    run(filesOf('var db = new Shop(); db.Add(new Order()); await db.SaveChangesAsync(); db.Orders.ToList();'))
      .virtualMs,
  ).toBe(400);
});

test.each([
  ['UseSqlServer("Database=shop")', ['crashed']],
  ['UseSqlServer("Delay=0")', ['completed', 'crashed']],
  ['UseSqlite("Data Source=shop.db")', ['completed']],
  ['UseInMemoryDatabase("shop")', ['completed']],
])('two queries at once with %s', (provider, outcomes) => {
  expect(outcomesOf(filesOf(overlap, provider))).toEqual(outcomes);
});

test('a query that outlives its using fails', () => {
  const body = 'Task<int> Count() { using var db = new Shop(); return db.Orders.CountAsync(); } await Count();';
  expect(run(filesOf(body)).stderr).toContain('ObjectDisposedException: Cannot access a disposed context instance.');
});

test('adding from two threads is a data race on the context, and using a context each is none', () => {
  const findingsOf = (db) =>
    explore(
      filesOf(
        `var shared = new Shop(); await Task.WhenAll(Task.Run(() => ${db}.Add(new Order())), Task.Run(() => ${db}.Add(new Order())));`,
      ),
    ).outcomes.flatMap(({ findings }) => findings);
  expect(findingsOf('shared')).toMatchObject([{ kind: 'data-race', message: expect.stringContaining('Shop') }]);
  expect(findingsOf('new Shop()')).toEqual([]);
});

test.each([
  [filesOf(overlap, undefined, 'public List<Order> Parts { get; set; }'), 'Order.Parts in a DbContext'],
  [filesOf(overlap, 'UseSqlServer("Delay=soon")'), 'Delay=soon in a connection string'],
])('what the store cannot model is refused by name (%#)', (files, named) => {
  expect(run(files)).toMatchObject({ outcome: 'unsupported', findings: [{ message: expect.stringContaining(named) }] });
});
