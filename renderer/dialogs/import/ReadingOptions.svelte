<script lang="ts">
  import { LIMITS } from '../../../src/board/limits.ts'
  import type { Findings, ImportOptions } from '../../../src/formats/importTypes.ts'
  import Field from '../../ui/Field.svelte'
  import NumberField from '../../ui/NumberField.svelte'
  import TextField from '../../ui/TextField.svelte'

  interface Props {
    findings: Findings
    options: ImportOptions
    onchange(changes: ImportOptions): void
  }
  const { findings, options, onchange }: Props = $props()

  const units = $derived(findings.units ?? options.units ?? findings.assumedUnits ?? 'mm')

  type Choices = [value: string, label: string][]
  const UNITS: Choices = [
    ['mm', 'Millimetres'],
    ['in', 'Inches'],
    ['mil', 'Mils'],
    ['m', 'Metres'],
  ]
  const DECIMAL_MARKS: Choices = [
    ['', 'Automatic'],
    ['point', 'Point: 2.54'],
    ['comma', 'Comma: 2,54'],
  ]
  const Y_AXES: Choices = [
    ['down', 'Down'],
    ['up', 'Up'],
  ]
  const ENCODINGS: Choices = [
    ['windows-1252', 'Western'],
    ['windows-1250', 'Central European'],
    ['windows-1251', 'Cyrillic'],
    ['windows-1253', 'Greek'],
    ['windows-1254', 'Turkish'],
    ['windows-1257', 'Baltic'],
    ['macintosh', 'Mac Roman'],
    ['shift_jis', 'Japanese'],
    ['gbk', 'Simplified Chinese'],
    ['big5', 'Traditional Chinese'],
    ['euc-kr', 'Korean'],
  ]
</script>

{#snippet picker(label: string, name: keyof ImportOptions, choices: Choices, value: string, disabled = false)}
  <Field {label}>
    <select
      {value}
      {disabled}
      onchange={({ currentTarget }) => onchange({ [name]: currentTarget.value || undefined })}
    >
      {#each choices as [value, text], i (i)}<option {value}>{text}</option>{/each}
    </select>
  </Field>
{/snippet}

<div class="options">
  {#if findings.sheets && findings.sheets.names.length > 1}
    {@render picker(
      'Sheet',
      'sheet',
      findings.sheets.names.map((name) => [name, name]),
      findings.sheets.read,
    )}
  {/if}
  {#if findings.grid?.width}
    <NumberField
      label="Cells in a row"
      integer
      min={1}
      value={options.gridWidth}
      onchange={(gridWidth) => onchange({ gridWidth })}
    />
  {/if}
  {#if findings.grid?.pitch}
    <NumberField
      label="Pitch"
      placeholder="Cell to cell"
      unit={units}
      min={0.001}
      max={LIMITS.coordinate}
      value={options.pitch}
      onchange={(pitch) => onchange({ pitch })}
    />
  {/if}
  {@render picker(
    findings.units && !findings.degrees ? 'Units, from the file' : 'Units',
    'units',
    UNITS,
    units,
    Boolean(findings.units),
  )}
  {#if findings.table && !findings.degrees}
    {@render picker('Decimal mark', 'decimal', DECIMAL_MARKS, options.decimal ?? '')}
    {@render picker('Y runs', 'yAxis', Y_AXES, options.yAxis ?? findings.yAxis ?? 'down')}
  {/if}
  {#if findings.encoding}
    {@render picker('Encoding', 'encoding', ENCODINGS, findings.encoding)}
  {/if}
  {#if findings.takesCrs}
    <div class="wide">
      <TextField
        label="Coordinate system, for maps"
        placeholder="Optional: UTM 31N, EPSG:25832"
        value={options.crs ?? ''}
        oncommit={(crs) => onchange({ crs: crs.trim() || undefined })}
      />
    </div>
  {/if}
</div>

<style>
  .options {
    display: grid;
    grid-template-columns: repeat(3, 1fr);
    gap: 8px;
  }
  .wide {
    grid-column: span 2;
  }
</style>
