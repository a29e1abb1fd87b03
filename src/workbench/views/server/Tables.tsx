import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { ServerModel } from '../../../engine/views';
import { Button } from '../../controls/Button';
import { strings } from '../../strings';

const rowsPerPage = 20;

/** The charts' text equivalent. */
export function Tables({ model: { requests, pool } }: { readonly model: ServerModel }): JSX.Element {
  const words = strings.views.server;
  const since = (fromMs: number, toMs: number | undefined): string =>
    toMs === undefined ? words.never : strings.milliseconds(toMs - fromMs);
  return (
    <>
      <Table
        title={words.requestTable}
        columns={words.requestColumns}
        rows={requests}
        cells={({ request, arrivedMs, startedMs, endedMs }) => [
          request,
          strings.milliseconds(arrivedMs),
          since(arrivedMs, startedMs),
          since(arrivedMs, endedMs),
        ]}
        remark={({ error }) => error}
      />
      <Table
        title={words.poolTable}
        columns={words.poolColumns}
        rows={pool}
        cells={({ ms, size, inUse, blocked, queued }) => [strings.milliseconds(ms), size, inUse, blocked, queued]}
      />
    </>
  );
}

interface TableProps<Row> {
  readonly title: string;
  readonly columns: readonly string[];
  readonly rows: readonly Row[];
  cells(row: Row): readonly (string | number)[];
  /** Goes on a line of its own, under the row. */
  remark?(row: Row): string | undefined;
}

function Table<Row>({ title, columns, rows, cells, remark }: TableProps<Row>): JSX.Element {
  const [limit, setLimit] = useState(rowsPerPage);
  return (
    <details class="server-table">
      <summary>{title}</summary>
      <table aria-label={title}>
        <thead>
          <tr>
            {columns.map((column) => (
              <th key={column}>{column}</th>
            ))}
          </tr>
        </thead>
        {rows.slice(0, limit).map((row, index) => (
          <tbody key={index}>
            <tr>
              {cells(row).map((cell, place) => (
                <td key={place}>{cell}</td>
              ))}
            </tr>
            {remark?.(row) && (
              <tr>
                <td class="remark" colSpan={columns.length}>
                  {remark(row)}
                </td>
              </tr>
            )}
          </tbody>
        ))}
      </table>
      {rows.length > limit && (
        <Button look="quiet" onClick={() => setLimit(limit * 5)}>
          {strings.views.more(rows.length - limit)}
        </Button>
      )}
    </details>
  );
}
