<script lang="ts">
  import { LIMITS } from '../../../src/board/limits.ts'
  import { limitPins, pinLimits } from '../../../src/design/edits/constraints.ts'
  import { isUnconnected } from '../../../src/design/edits/nets.ts'
  import { otherWireLimit } from '../../../src/design/edits/otherLimits.ts'
  import { pinsWithIds, positionOf } from '../../../src/design/edits/pins.ts'
  import { boxAround } from '../../../src/geometry/box.ts'
  import type { CanvasState } from '../../state/canvas.svelte.ts'
  import CoordinateField from '../../ui/CoordinateField.svelte'
  import { shownY } from '../../ui/coordinates.ts'
  import NameField from '../../ui/NameField.svelte'
  import NumberField from '../../ui/NumberField.svelte'
  import { writeNumber } from '../../ui/numberText.ts'
  import TextField from '../../ui/TextField.svelte'
  import LimitField from './LimitField.svelte'
  import { typeCoordinate, typeLoad, typeName, typeNet } from './pinEdits.ts'
  import SourceFields from './SourceFields.svelte'

  const { canvas }: { canvas: CanvasState } = $props()
  const { workspace } = $derived(canvas)
  const { design, selection } = $derived(canvas.doc)
  const ids = $derived(selection.pins)
  const pins = $derived(pinsWithIds(design, ids))
  const { minX, minY } = $derived(boxAround(pins.map(positionOf)))
  const nets = $derived([...new Set(pins.map(({ net = '' }) => net))])
  const isLoose = $derived(nets.every((net) => isUnconnected(net, workspace.nets.get(net)!)))
  const top = $derived(shownY(design, minY))
  /** Map coordinates need a whole line each. */
  const isWide = $derived([minX, top].some((value) => writeNumber(value).length > 10))
  const areSources = $derived(pins.every(({ source }) => source))
  const loads = $derived([...new Set(pins.map(({ load = 1 }) => load))])
  const limits = $derived(pinLimits(design))
</script>

{#if pins.length === 1}
  <TextField label="Name" value={pins[0].id} oncommit={(text) => typeName(workspace, pins[0], text)} />
{/if}
<div class={isWide ? 'stack' : 'row'}>
  <CoordinateField
    label={pins.length === 1 ? 'X' : 'Left edge'}
    unit={design.units}
    value={minX}
    onchange={(x) => typeCoordinate(workspace, ids, 'x', minX, x)}
  />
  <CoordinateField
    label={pins.length === 1 ? 'Y' : 'Top edge'}
    unit={design.units}
    value={top}
    onchange={(y) => typeCoordinate(workspace, ids, 'y', top, y)}
  />
</div>
<div class="row">
  <NameField
    label="Net"
    names={workspace.wiredNets}
    placeholder={isLoose ? 'Not connected' : nets.length > 1 ? 'Several' : 'Unnamed net'}
    value={isLoose || nets.length > 1 ? '' : nets[0]}
    oncommit={(text) => typeNet(workspace, ids, text)}
  />
  {#if !areSources}
    <LimitField
      label="Most wires"
      min={0}
      limits={pins.map(({ id }) => limits.get(id))}
      other={otherWireLimit(design, pins)}
      onchange={(most) => workspace.tryEdit('Limit wires', (design) => limitPins(design, ids, most))}
    />
  {/if}
</div>
{#if areSources}
  <SourceFields {design} {ids} edit={(label, change) => workspace.tryEdit(label, change)} />
{:else if workspace.hasSources || loads.some((load) => load !== 1)}
  <NumberField
    label="Load"
    min={0}
    max={LIMITS.amount}
    placeholder="Several"
    value={loads.length > 1 ? undefined : loads[0]}
    onchange={(load) => typeLoad(workspace, ids, load)}
    onclear={() => typeLoad(workspace, ids)}
  />
{/if}
