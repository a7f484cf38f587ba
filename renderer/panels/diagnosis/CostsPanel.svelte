<script lang="ts">
  import { untrack } from 'svelte'
  import type { Client } from '../../../src/api.ts'
  import type { Design } from '../../../src/design/types.ts'
  import { plural } from '../../../src/board/wording.ts'
  import type { ConstraintCost } from '../../../src/diagnosis/types.ts'
  import { lengthFigure, lengthText, roundedBound } from '../../ui/figures.ts'
  import ConstraintName from './ConstraintName.svelte'
  import { Inquiry } from './inquiry.svelte.ts'
  import InquiryStatus from './InquiryStatus.svelte'

  const { client, design }: { client: Client; design: Design } = $props()

  const MOST_SHOWN = 50

  // An answer names constraints by their places, which can change while the fingerprint does not.
  const constraints = $derived(design.constraints)
  const inquiry = $derived.by(() => {
    const asked = { ...untrack(() => design), constraints }
    return new Inquiry((seconds) => client.constraintCosts(asked, seconds))
  })
  const costs = $derived(inquiry.answer?.toSorted((p, q) => q.atLeast - p.atLeast || highest(q) - highest(p)))
  const widest = $derived(Math.max(0, ...(costs ?? []).map(highest)))
  const shortfall = $derived(
    costs?.some(({ proven }) => !proven) ? 'Where a search did not finish, the cost is a range.' : undefined,
  )

  function highest({ atLeast, atMost }: ConstraintCost): number {
    return atMost ?? atLeast
  }

  function amount({ atLeast, atMost, proven }: ConstraintCost): string {
    const { units } = design
    if (proven) return atLeast > 0 ? `+${lengthText(atLeast, units)}` : 'nothing'
    const least = roundedBound(atLeast, units, 'down')
    if (atMost === undefined) return least > 0 ? `${lengthText(least, units)} or more` : 'not known'
    return `${lengthFigure(least, units)} to ${lengthText(roundedBound(atMost, units, 'up'), units)}`
  }
</script>

<div class="stack">
  {#if costs?.length === 0}
    <p class="muted">No constraint is switched on.</p>
  {:else if costs}
    <ul class="stack" aria-label="Cost of each constraint">
      {#each costs.slice(0, MOST_SHOWN) as cost (cost.index)}
        <li>
          <p class="row">
            <ConstraintName constraint={constraints[cost.index]} {design} />
            <span class="number" class:muted={highest(cost) === 0}>{amount(cost)}</span>
          </p>
          {#if highest(cost) > 0}
            <div class="bar" style:width="{(100 * highest(cost)) / widest}%">
              <div style:width="{(100 * cost.atLeast) / highest(cost)}%"></div>
            </div>
          {/if}
        </li>
      {/each}
    </ul>
    {#if costs.length > MOST_SHOWN}
      <p class="muted small">And {plural(costs.length - MOST_SHOWN, 'more constraint')}.</p>
    {/if}
    <p class="muted small">Each figure is the wire saved by switching off that constraint alone.</p>
  {/if}
  <InquiryStatus {inquiry} working="Searching without each." {shortfall} />
</div>

<style>
  li .row {
    align-items: baseline;
  }
  .bar {
    min-width: 4px;
    height: 6px;
    margin-top: 4px;
    overflow: hidden;
    border: 1px solid var(--accent);
    border-radius: 3px;
  }
  .bar div {
    height: 100%;
    background: var(--accent);
  }
</style>
