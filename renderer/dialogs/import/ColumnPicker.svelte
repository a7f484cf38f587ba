<script lang="ts">
  import type { ColumnRole, ImportOptions, TablePreview } from '../../../src/formats/importTypes.ts'

  interface Props {
    table: TablePreview
    /** Called with the roles that changed. */
    onchange(columns: NonNullable<ImportOptions['columns']>): void
  }
  const { table, onchange }: Props = $props()

  const ROLES: [ColumnRole, string][] = [
    ['id', 'Pin id'],
    ['x', 'X'],
    ['y', 'Y'],
    ['longitude', 'Longitude'],
    ['latitude', 'Latitude'],
    ['net', 'Net'],
    ['source', 'Source'],
    ['load', 'Load'],
    ['maxWires', 'Wire limit'],
  ]
  const width = $derived(Math.max(table.header?.length ?? 0, ...table.rows.map((row) => row.length)))
  const roles = $derived(
    Array.from({ length: width }, (_, column) => ROLES.find(([role]) => table.columns[role] === column)?.[0]),
  )

  /** A role that is taken from another column changes places with this column's. */
  function assign(column: number, role: ColumnRole | ''): void {
    const former = roles[column]
    const vacated = role ? table.columns[role] : undefined
    onchange({ ...(former && { [former]: vacated ?? null }), ...(role && { [role]: column }) })
  }
</script>

<div class="scroller">
  <table aria-label="The first rows of the table">
    <thead>
      <tr>
        {#each roles as role, column (column)}
          <th scope="col">
            <select
              aria-label="Column {column + 1}"
              class:used={role}
              value={role ?? ''}
              onchange={({ currentTarget }) => assign(column, currentTarget.value as ColumnRole | '')}
            >
              <option value="">Not used</option>
              {#each ROLES as [value, label] (value)}<option {value}>{label}</option>{/each}
            </select>
            {#if table.header}<div class="name truncate">{table.header[column] || '\u00a0'}</div>{/if}
          </th>
        {/each}
      </tr>
    </thead>
    <tbody>
      {#each table.rows as row, i (i)}
        <tr>
          {#each roles as role, column (column)}<td class="truncate" class:muted={!role}>
              {row[column]}
            </td>{/each}
        </tr>
      {/each}
    </tbody>
  </table>
</div>

<style>
  .scroller {
    flex: none;
    max-height: 196px;
    overflow: auto;
    border: 1px solid var(--border);
    border-radius: var(--radius);
  }
  th {
    position: sticky;
    top: 0;
    padding: 6px 4px;
    background: var(--surface-sunken);
  }
  select {
    width: 100%;
    min-width: 92px;
  }
  .used {
    border-color: var(--accent-text);
    background: var(--accent-soft);
    color: var(--text);
  }
  .name {
    padding: 4px 8px 0;
  }
  td {
    padding: 3px 12px;
  }
  .name,
  td {
    max-width: 200px;
  }
</style>
