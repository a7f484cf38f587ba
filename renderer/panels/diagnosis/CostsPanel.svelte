<script lang="ts">
  import type { Client } from '../../../src/api.ts'
  import type { Design } from '../../../src/design/types.ts'
  import { plural } from '../../../src/board/wording.ts'
  import { costFigure, costText, roundedCost } from '../../../src/design/figures.ts'
  import type { ConstraintCost } from '../../../src/diagnosis/types.ts'
  import { isPriced } from '../../../src/routes/layouts.ts'
  import ConstraintName from './ConstraintName.svelte'
  import { inquiryAbout } from './inquiry.svelte.ts'
  import InquiryStatus from './InquiryStatus.svelte'

  const { client, design }: { client: Client; design: Design } = $props()

  const MOST_SHOWN = 50

  const inquiry = inquiryAbout(
    () => design,
    (asked, seconds) => client.constraintCosts(asked, seconds),
  )
  const costs = $derived(
    inquiry().answer?.toSorted((p, q) => q.atLeast - p.atLeast || highest(q) - highest(p)),
  )
  const widest = $derived(Math.max(0, ...(costs ?? []).map(highest)))
  const shortfall = $derived(
    costs?.some(({ proven }) => !proven) ? 'Where a search did not finish, the cost is a range.' : undefined,
  )

  function highest({ atLeast, atMost }: ConstraintCost): number {
    return atMost ?? atLeast
  }

  function amount({ atLeast, atMost, proven }: ConstraintCost): string {
    if (proven) return atLeast > 0 ? `+${costText(atLeast, design)}` : 'nothing'
    const least = roundedCost(atLeast, design, 'down')
    if (atMost === undefined) return least > 0 ? `${costText(least, design)} or more` : 'not known'
    return `${costFigure(least, design)} to ${costText(roundedCost(atMost, design, 'up'), design)}`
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
            <ConstraintName constraint={design.constraints[cost.index]} {design} />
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
    <p class="muted small">
      Each figure is the {isPriced(design) ? 'cost' : 'wire'} saved by switching off that constraint alone.
    </p>
  {/if}
  <InquiryStatus inquiry={inquiry()} working="Searching without each." {shortfall} />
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
