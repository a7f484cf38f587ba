<script lang="ts">
  import { otherSide } from '../../../src/design/bench.ts'
  import type { Design } from '../../../src/design/types.ts'
  import { branchWord } from '../../../src/formats/coloring.ts'
  import type { ColorBy, ExportOptions } from '../../../src/formats/types.ts'
  import AllowanceFields from '../../panels/build/AllowanceFields.svelte'
  import Checkbox from '../../ui/Checkbox.svelte'
  import Field from '../../ui/Field.svelte'
  import NumberField from '../../ui/NumberField.svelte'

  interface Props {
    design: Design
    offered: (keyof ExportOptions)[]
    colorBys: ColorBy[]
    options: ExportOptions
    onchange(changes: ExportOptions): void
  }
  const { design, offered, colorBys, options, onchange }: Props = $props()
  const colorNames = $derived({ net: 'Net', branch: branchWord(design), cable: 'Cable' })
</script>

{#if offered.includes('slack')}
  <AllowanceFields units={design.units} slack={options.slack} strip={options.strip} {onchange} />
{/if}
<div class="fields">
  {#if offered.includes('paper')}
    <Field label="Paper">
      <select bind:value={() => options.paper, (paper) => onchange({ paper })}>
        <option value="a4">A4</option>
        <option value="letter">US Letter</option>
      </select>
    </Field>
  {/if}
  {#if offered.includes('fitToPage')}
    <Field label="Scale">
      <select bind:value={() => options.fitToPage, (fitToPage) => onchange({ fitToPage })}>
        <option value={false}>True size</option>
        <option value={true}>Fit to one page</option>
      </select>
    </Field>
  {/if}
  {#if offered.includes('colorBy') && colorBys.length > 1}
    <Field label="Colour by">
      <select bind:value={() => options.colorBy, (colorBy) => onchange({ colorBy })}>
        {#each colorBys as by (by)}<option value={by}>{colorNames[by]}</option>{/each}
      </select>
    </Field>
  {/if}
  {#if offered.includes('decimal')}
    <Field label="Your spreadsheet writes">
      <select bind:value={() => options.decimal, (decimal) => onchange({ decimal })}>
        <option value="point">2.54, with a point</option>
        <option value="comma">2,54, with a comma</option>
      </select>
    </Field>
  {/if}
  {#if offered.includes('pitch')}
    <NumberField
      label="Grid pitch"
      placeholder="Automatic"
      unit={design.units}
      min={0}
      value={options.pitch}
      onchange={(pitch) => onchange({ pitch: pitch || undefined })}
      onclear={() => onchange({ pitch: undefined })}
    />
  {/if}
</div>
{#if offered.includes('mirrored')}
  <Checkbox
    label="Mirrored, as seen from the {otherSide(design.bench)}"
    bind:checked={() => !!options.mirrored, (mirrored) => onchange({ mirrored })}
  />
{/if}

<style>
  .fields {
    display: grid;
    grid-template-columns: 1fr 1fr;
    align-items: start;
    gap: 10px 8px;
  }
  .fields:not(:has(*)) {
    display: none;
  }
</style>
