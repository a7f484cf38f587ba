<!-- The form of any kind of constraint, made from the kind's own list of fields. -->
<script lang="ts">
  import { KINDS } from '../../../src/constraints/kinds.ts'
  import { setField } from '../../../src/design/edits/constraints.ts'
  import { sourcesOf } from '../../../src/design/edits/sources.ts'
  import type { Constraint } from '../../../src/design/types.ts'
  import type { CanvasState } from '../../state/canvas.svelte.ts'
  import Checkbox from '../../ui/Checkbox.svelte'
  import NameField from '../../ui/NameField.svelte'
  import NumberField from '../../ui/NumberField.svelte'
  import TextField from '../../ui/TextField.svelte'
  import NetsField from './NetsField.svelte'
  import PinsField from './PinsField.svelte'
  import PolygonField from './PolygonField.svelte'
  import WiresField from './WiresField.svelte'

  const { canvas, constraint, index }: { canvas: CanvasState; constraint: Constraint; index: number } =
    $props()
  const { help, fields, title } = $derived(KINDS[constraint.kind])
  const { design, selection } = $derived(canvas.doc)
  const { hasSources } = $derived(canvas.workspace)
  const ids = $derived(design.pins.map(({ id }) => id))
  const numberRules = $derived({
    count: { integer: true },
    length: { unit: design.units },
    angle: { unit: '°', max: 180 },
  })

  function set(name: string, value: unknown): void {
    canvas.edit(`Change “${title}”`, (design) => setField(design, index, name, value))
  }

  function setPin(name: string, id: string): string | undefined {
    if (id !== '' && !ids.includes(id)) return `There is no pin ${id}.`
    return canvas.workspace.tryEdit(`Change “${title}”`, (design) =>
      setField(design, index, name, id || undefined),
    )
  }
</script>

<p class="muted small">{help}</p>
{#each fields as { name, type, label, optional } (name)}
  {@const value = Reflect.get(constraint, name)}
  {@const onchange = (value?: unknown): void => set(name, value)}
  {#if type === 'pin'}
    <NameField
      {label}
      names={hasSources ? sourcesOf(design) : ids}
      placeholder={hasSources ? 'Every source' : undefined}
      value={value ?? ''}
      oncommit={(id) => setPin(name, id)}
    />
  {:else if type === 'flag'}
    {#if hasSources}
      <Checkbox {label} checked={!!value} onchange={() => onchange(!value || undefined)} />
    {/if}
  {:else if type === 'pins'}
    <PinsField {label} {ids} selected={selection.pins} {value} {onchange} />
  {:else if type === 'nets'}
    <NetsField
      {label}
      nets={canvas.workspace.wiredNets}
      otherwise={name === 'nets' ? 'All nets' : 'Each other'}
      {value}
      {onchange}
    />
  {:else if type === 'wires'}
    <WiresField {label} {design} {ids} selected={selection.pins} {value} {onchange} />
  {:else if type === 'polygon'}
    <PolygonField {label} {design} {value} {onchange} />
  {:else}
    <NumberField
      {label}
      min={0}
      {...numberRules[type]}
      placeholder={optional && 'No limit'}
      {value}
      {onchange}
      onclear={optional && onchange}
    />
  {/if}
{/each}
<TextField
  label="Name"
  placeholder="Optional"
  value={constraint.name ?? ''}
  oncommit={(text) => set('name', text.trim() || undefined)}
/>
