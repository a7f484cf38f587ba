<!-- How many branches some sources have, and how many pins each may feed. -->
<script lang="ts">
  import { limitPins, pinLimits, setField } from '../../../src/design/edits/constraints.ts'
  import { otherBranchLimit, otherWireLimit } from '../../../src/design/edits/otherLimits.ts'
  import { type PinIds, pinsWithIds } from '../../../src/design/edits/pins.ts'
  import { branchLimits, limitBranches } from '../../../src/design/edits/sources.ts'
  import type { Design } from '../../../src/design/types.ts'
  import Button from '../../ui/Button.svelte'
  import LimitField from './LimitField.svelte'

  interface Props {
    design: Design
    ids: PinIds
    /** Returns why, if it refuses. */
    edit(label: string, change: (design: Design) => Design): string | undefined
  }
  const { design, ids, edit }: Props = $props()
  const pins = $derived(pinsWithIds(design, ids))
  const each = (limits: Map<string, number>): (number | undefined)[] => pins.map(({ id }) => limits.get(id))
  const branches = $derived(each(pinLimits(design)))
  const wireLimit = $derived(otherWireLimit(design, pins))
  const isOverridden = $derived(
    branches.some((most) => wireLimit && most !== undefined && wireLimit.most < most),
  )
  const noun = $derived(
    design.bench?.trade === 'led' ? ['Strings', 'Pixels on each'] : ['Branches', 'Pins on each'],
  )
</script>

<div class="row">
  <LimitField
    label={noun[0]}
    min={1}
    limits={branches}
    other={wireLimit}
    onchange={(most) => edit('Limit branches', (design) => limitPins(design, ids, most))}
  />
  <LimitField
    label={noun[1]}
    min={1}
    limits={each(branchLimits(design))}
    other={otherBranchLimit(design, pins)}
    onchange={(most) => edit('Limit branches', (design) => limitBranches(design, ids, most))}
  />
</div>
{#if isOverridden}
  <Button
    onclick={() =>
      edit('Leave sources out', (design) => setField(design, wireLimit!.index!, 'exceptSources', true))}
  >
    Leave sources out of that limit
  </Button>
{/if}
