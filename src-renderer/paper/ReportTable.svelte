<script lang="ts">
  import type { Table } from '../../src-shared/reports/document';

  const { table }: { table: Table } = $props();
</script>

<table class="table" aria-label={table.label}>
  <thead>
    <tr>
      {#each table.columns as { title, isFigure }, index (index)}
        <th class:figure={isFigure}>{title}</th>
      {/each}
    </tr>
  </thead>
  {#each table.groups as rows, group (group)}
    <tbody>
      {#each rows as cells, row (row)}
        <tr>
          {#each cells as { text, tone }, index (index)}
            <td class:figure={table.columns[index].isFigure} style:color={tone && `var(--${tone})`}>
              {text}
            </td>
          {/each}
        </tr>
      {/each}
    </tbody>
  {/each}
</table>

<style>
  td {
    white-space: nowrap;
  }

  td:first-child {
    font-weight: 500;
  }

  tr:last-child td {
    border-bottom-color: var(--line-strong);
  }
</style>
