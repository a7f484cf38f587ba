<script lang="ts">
  import Cable from '@lucide/svelte/icons/cable'
  import type { Client } from '../../../src/api.ts'
  import { formatNumber, plural } from '../../../src/board/wording.ts'
  import type { Constraint, Design } from '../../../src/design/types.ts'
  import type { DesignRemedy, Remedy } from '../../../src/diagnosis/types.ts'
  import { Cables } from '../../../src/routes/cables.ts'
  import { capitalized } from './capitalized.ts'
  import ConstraintRemedies from './ConstraintRemedies.svelte'
  import DesignRemedies from './DesignRemedies.svelte'
  import { inquiryAbout } from './inquiry.svelte.ts'
  import InquiryStatus from './InquiryStatus.svelte'

  interface Props {
    client: Client
    design: Design
    /** The search's own words for why there is no layout. */
    reason?: string
    onapply(index: number, replacement: Constraint): void
    onchange(remedy: DesignRemedy): void
  }
  const { client, design, reason, onapply, onchange }: Props = $props()

  const MOST_SHOWN = 12

  // Asked apart, since they are found long before the whole explanation is.
  const early = inquiryAbout(
    () => design,
    (asked, seconds) => client.designRemedies(asked, seconds),
  )
  const inquiry = inquiryAbout(
    () => design,
    (asked, seconds) => client.explain(asked, seconds),
  )
  const explanation = $derived(inquiry().answer)
  const designRemedies = $derived(
    [early().answer, explanation?.designRemedies].find((list) => list?.length) ?? [],
  )
  const shortfall = $derived.by(() => {
    if (!explanation) return 'There was not time to find the constraints that clash.'
    const { minimal, remedies, clashesRemain, cables } = explanation
    if (!minimal) return 'There was not time to tell whether fewer of them clash.'
    const isUndecided = remedies.length + designRemedies.length === 0 && !clashesRemain && !cables
    return isUndecided ? 'There was not time to find a change that works.' : undefined
  })
</script>

{#snippet item(index: number, remedies: Remedy[])}
  <li>
    <ConstraintRemedies
      {design}
      constraint={design.constraints[index]}
      remedies={remedies.filter((remedy) => remedy.index === index)}
      prominent={designRemedies.length === 0}
      onapply={(replacement) => onapply(index, replacement)}
    />
  </li>
{/snippet}

<div class="stack">
  {#if reason}<p data-testid="reason">{capitalized(reason, design)}.</p>{/if}
  <DesignRemedies remedies={designRemedies} onapply={onchange} />
  {#if explanation}
    {@const { clash, cables, remedies, clashesRemain } = explanation}
    {@const others = [...new Set(remedies.map(({ index }) => index))].filter(
      (index) => !clash.includes(index),
    )}
    <h3>{clash.length + (cables ? 1 : 0) === 1 ? 'This cannot be met' : 'These cannot be met together'}</h3>
    <ul class="stack" aria-label="Constraints that clash">
      {#each clash.slice(0, MOST_SHOWN) as index (index)}{@render item(index, remedies)}{/each}
      {#if cables}
        <li>
          <p class="name">
            <Cable size={15} /> The largest cable carries {formatNumber(new Cables(design.cables).mostLoad)}
          </p>
          <p class="muted small">Add a larger one to the cables, or lower the loads.</p>
        </li>
      {/if}
    </ul>
    {#if clash.length > MOST_SHOWN}
      <p class="muted small">And {plural(clash.length - MOST_SHOWN, 'more constraint')}.</p>
    {/if}
    {#if others.length > 0}
      <h3>Another way out</h3>
      <ul class="stack" aria-label="Other constraints in the way">
        {#each others.slice(0, MOST_SHOWN) as index (index)}{@render item(index, remedies)}{/each}
      </ul>
    {/if}
    {#if clashesRemain && designRemedies.length === 0}
      <p class="muted small">Other constraints clash too. Mend this clash, and the next one is shown.</p>
    {/if}
  {/if}
  <InquiryStatus
    inquiry={inquiry()}
    working={designRemedies.length > 0 ? 'Looking for other ways.' : 'Looking for a way out.'}
    {shortfall}
  />
</div>

<style>
  li {
    display: grid;
    gap: 8px;
    padding: 9px 10px;
    border: 1px solid var(--border);
    border-radius: var(--radius-large);
  }
  li :global(.name) {
    display: flex;
    gap: 7px;
    font-weight: 500;
  }
  li :global(.name svg) {
    margin-top: 2px;
    color: var(--bad);
  }
</style>
