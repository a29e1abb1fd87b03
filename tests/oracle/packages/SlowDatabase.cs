using System;
using System.Collections.Concurrent;
using System.Data.Common;
using System.Threading;
using System.Threading.Tasks;
using Microsoft.Data.Sqlite;
using Microsoft.EntityFrameworkCore.Diagnostics;

namespace Microsoft.EntityFrameworkCore;

/// <summary>The twin of the simulator's store is the real Entity Framework Core, on SQLite in memory, made as slow as a server.</summary>
public static class SlowDatabase
{
    const int DefaultDelayMs = 50;

    /// <summary>A database in memory lasts as long as one connection to it is open.</summary>
    static readonly ConcurrentDictionary<string, SqliteConnection> keepers = new();
    static readonly ConcurrentDictionary<int, Delay> delays = new();

    public static DbContextOptionsBuilder UseSqlServer(this DbContextOptionsBuilder builder, string connectionString)
    {
        var settings = new DbConnectionStringBuilder { ConnectionString = connectionString };
        int delayMs = settings.TryGetValue("Delay", out object delay) ? int.Parse((string)delay) : DefaultDelayMs;
        object name = settings.TryGetValue("Database", out object database) ? database : "";
        string source = $"Data Source=run{AwaitLab.Oracle.Run.Current.GetHashCode()}{name};Mode=Memory;Cache=Shared";
        keepers.GetOrAdd(source, _ => new SqliteConnection(source)).Open();
        return builder.UseSqlite(source).AddInterceptors(delays.GetOrAdd(delayMs, _ => new Delay(delayMs)));
    }

    public static DbContextOptionsBuilder<TContext> UseSqlServer<TContext>(this DbContextOptionsBuilder<TContext> builder, string connectionString)
        where TContext : DbContext =>
        (DbContextOptionsBuilder<TContext>)((DbContextOptionsBuilder)builder).UseSqlServer(connectionString);

    sealed class Delay(int ms) : DbCommandInterceptor
    {
        public override InterceptionResult<DbDataReader> ReaderExecuting(DbCommand command, CommandEventData data, InterceptionResult<DbDataReader> result)
        {
            Thread.Sleep(ms);
            return result;
        }

        public override async ValueTask<InterceptionResult<DbDataReader>> ReaderExecutingAsync(
            DbCommand command, CommandEventData data, InterceptionResult<DbDataReader> result, CancellationToken token = default)
        {
            await Task.Delay(ms, token).ConfigureAwait(false);
            return result;
        }
    }
}
