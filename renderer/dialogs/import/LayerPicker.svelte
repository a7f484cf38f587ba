<script lang="ts">
  import { plural } from '../../../src/board/wording.ts'
  import { type Layer, LAYER_USES, type LayerKind, type LayerUse } from '../../../src/formats/importTypes.ts'

  interface Props {
    layers: Layer[]
    onchange(layer: Pick<Layer, 'name' | 'use'>): void
  }
  const { layers, onchange }: Props = $props()

  const NOUNS: Record<LayerKind, string> = { points: 'point', areas: 'area', lines: 'line', wires: 'wire' }
  const USES: Record<LayerUse, string> = {
    pins: 'Pins',
    sources: 'Sources',
    keepIn: 'Keep-in',
    keepOut: 'Keep-outs',
    keepOutOff: 'Keep-outs, off',
    outline: 'Only drawn',
    layout: 'The layout',
    none: 'Left out',
  }
</script>

<ul aria-label="What the file's layers become">
  {#each layers as { name, kind, count, use }, i (i)}
    <li>
      <label class="row">
        <span class="grow truncate">{name}</span>
        <span class="muted small number">{plural(count, NOUNS[kind])}</span>
        <select
          value={use}
          onchange={({ currentTarget }) => onchange({ name, use: currentTarget.value as LayerUse })}
        >
          {#each LAYER_USES[kind] as value (value)}<option {value}>{USES[value]}</option>{/each}
        </select>
      </label>
    </li>
  {/each}
</ul>

<style>
  ul {
    max-height: 148px;
    padding: 3px 0;
    overflow: auto;
    border: 1px solid var(--border);
    border-radius: var(--radius);
  }
  li {
    padding: 2px 4px 2px 8px;
  }
  select {
    flex: none;
    width: 140px;
  }
</style>
