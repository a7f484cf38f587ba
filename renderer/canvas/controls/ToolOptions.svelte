<script lang="ts">
  import { KINDS } from '../../../src/constraints/kinds.ts'
  import { LIMITS } from '../../../src/board/limits.ts'
  import { isCircuit } from '../../../src/design/bench.ts'
  import { firstOfBus } from '../../../src/design/edits/connections.ts'
  import { nextNetName } from '../../../src/design/edits/nets.ts'
  import { rowOf } from '../../../src/design/edits/rows.ts'
  import type { CanvasState } from '../../state/canvas.svelte.ts'
  import { startsUnconnected } from '../../tools/placeTools.ts'
  import NameField from '../../ui/NameField.svelte'
  import NumberField from '../../ui/NumberField.svelte'
  import Segmented from '../../ui/Segmented.svelte'

  const { canvas }: { canvas: CanvasState } = $props()
  const CURVES = [
    { value: 'line', label: 'Line' },
    { value: 'arc', label: 'Arc' },
    { value: 'circle', label: 'Circle' },
  ] as const
  const AREAS = (['keepOut', 'keepIn'] as const).map((value) => ({ value, label: KINDS[value].title }))
  const { options, toolName, workspace } = $derived(canvas)
  const { design } = $derived(canvas.doc)
  const length = $derived({ unit: design.units, min: 1e-6, max: 1e6 })
  const isPattern = $derived(['row', 'grid', 'dip'].includes(toolName))
  const isCurve = $derived(toolName === 'row' && canvas.picture.hasPixels)
  // With one net there is nothing to join.
  const connects = $derived(toolName === 'wire' && workspace.nets.size > 1)
  // Pixels and turbines are all of one net, unless the design has others.
  const asksNet = $derived(
    !design.bench?.trade || isCircuit(design.bench) || workspace.nets.size > 1 || options.net !== '',
  )
  const suggestedNet = $derived(
    rowOf(design, canvas.doc.selection.pins)
      ? firstOfBus(workspace.nets)
      : nextNetName(workspace.nets, options.lastNet),
  )
</script>

{#if isPattern || connects || (toolName === 'pin' && asksNet) || toolName === 'keepOut'}
  <div class="floating" role="group" aria-label="Tool options">
    {#if toolName === 'keepOut'}
      <Segmented label="Area" options={AREAS} bind:value={options.area} />
    {:else if connects}
      <span class="net">
        <NameField
          label="Next net"
          placeholder={suggestedNet}
          names={workspace.wiredNets}
          value={options.typedNet}
          oncommit={(text) => void (options.typedNet = text.trim())}
        />
      </span>
    {:else if isCurve}
      <Segmented label="Along" options={CURVES} bind:value={options.curve} />
      <span class="count">
        <NumberField
          label="Pixels"
          placeholder="Auto"
          integer
          min={2}
          max={LIMITS.pins}
          value={options.count}
          onchange={(count) => (options.count = count)}
          onclear={() => (options.count = undefined)}
        />
      </span>
    {:else if toolName === 'dip'}
      <span class="count">
        <NumberField
          label="Pins"
          integer
          min={2}
          max={200}
          value={options.dipPins}
          onchange={(pins) => (options.dipPins = pins + (pins % 2))}
        />
      </span>
      <NumberField
        label="Width"
        {...length}
        value={options.dipWidth}
        onchange={(width) => (options.dipWidth = width)}
      />
    {:else if asksNet}
      <span class="net">
        <NameField
          label="Net of new pins"
          placeholder={startsUnconnected(design, isPattern) ? 'Not connected' : 'Unnamed net'}
          names={workspace.wiredNets}
          value={options.net}
          oncommit={(text) => void (options.net = text.trim())}
        />
      </span>
    {/if}
    {#if isPattern && !(isCurve && options.count)}
      <NumberField
        label="Pitch"
        {...length}
        value={options.pitch}
        onchange={(pitch) => (options.pitch = pitch)}
      />
    {/if}
  </div>
{/if}

<style>
  .floating {
    display: flex;
    flex-wrap: wrap;
    justify-content: center;
    gap: 6px 12px;
    padding: 5px 6px;
    white-space: nowrap;
  }
  .floating :global(.field) {
    flex-direction: row;
    align-items: center;
    gap: 6px;
    padding-left: 4px;
  }
  .floating :global(.field input) {
    width: 82px;
  }
  .net :global(.field input) {
    width: 128px;
  }
  .count :global(.field input) {
    width: 52px;
  }
  @container (width < 560px) {
    .floating {
      gap: 4px;
    }
    .floating :global([role='radiogroup'] label) {
      padding: 0 8px;
    }
  }
</style>
