<script lang="ts">
  import { untrack } from 'svelte'
  import type { Client } from '../../../src/api.ts'
  import { describeConstraint } from '../../../src/constraints/kinds.ts'
  import type { Constraint, Design } from '../../../src/design/types.ts'
  import { plural } from '../../../src/board/wording.ts'
  import Button from '../../ui/Button.svelte'
  import { KIND_ICONS } from '../constraints/kindIcons.ts'
  import { capitalized } from './capitalized.ts'
  import ConstraintName from './ConstraintName.svelte'
  import { Inquiry } from './inquiry.svelte.ts'
  import InquiryStatus from './InquiryStatus.svelte'

  interface Props {
    client: Client
    design: Design
    /** The search's own words for why there is no layout. */
    reason?: string
    onapply(index: number, replacement: Constraint): void
  }
  const { client, design, reason, onapply }: Props = $props()

  const MOST_SHOWN = 12

  // An answer names constraints by their places, which can change while the fingerprint does not.
  const constraints = $derived(design.constraints)
  const inquiry = $derived.by(() => {
    const asked = { ...untrack(() => design), constraints }
    return new Inquiry((seconds) => client.explain(asked, seconds))
  })
  const explanation = $derived(inquiry.answer)
  const shortfall = $derived.by(() => {
    if (!explanation) return 'There was not time to find the constraints that clash.'
    if (!explanation.minimal) return 'There was not time to tell whether fewer of them clash.'
    const isUndecided = explanation.remedies.length === 0 && !explanation.clashesRemain
    return isUndecided ? 'There was not time to find a change that works.' : undefined
  })
</script>

<div class="stack">
  {#if reason}<p data-testid="reason">{capitalized(reason, design)}.</p>{/if}
  {#if explanation}
    {@const { clash, remedies, clashesRemain } = explanation}
    <h3>{clash.length === 1 ? 'This cannot be met' : 'These cannot be met together'}</h3>
    <ul class="stack" aria-label="Constraints that clash">
      {#each clash.slice(0, MOST_SHOWN) as index (index)}
        {@const constraint = constraints[index]}
        {@const name = describeConstraint(constraint, design.units)}
        {@const Glyph = KIND_ICONS[constraint.kind]}
        {@const own = remedies.filter((remedy) => remedy.index === index)}
        <li>
          <p class="name"><Glyph size={15} /> <ConstraintName {constraint} {design} /></p>
          {#each own as { message, replacement } (message)}
            <div class={replacement.enabled === false ? 'row' : 'stack'}>
              {#if replacement.enabled === false}
                <p class="grow small">A layout exists without it.</p>
                <Button aria-label="Switch off {name}" onclick={() => onapply(index, replacement)}>
                  Switch off
                </Button>
              {:else}
                <p class="small">{capitalized(message, design)}.</p>
                <Button
                  variant="primary"
                  aria-label="Apply: {message}"
                  onclick={() => onapply(index, replacement)}
                >
                  Apply
                </Button>
              {/if}
            </div>
          {:else}
            <div class="row">
              <p class="grow muted small">This alone may not be enough.</p>
              <Button
                aria-label="Switch off {name}"
                onclick={() => onapply(index, { ...constraint, enabled: false })}
              >
                Switch off
              </Button>
            </div>
          {/each}
        </li>
      {/each}
    </ul>
    {#if clash.length > MOST_SHOWN}
      <p class="muted small">And {plural(clash.length - MOST_SHOWN, 'more constraint')}.</p>
    {/if}
    {#if clashesRemain}
      <p class="muted small">Other constraints clash too. Mend this clash, and the next one is shown.</p>
    {/if}
  {/if}
  <InquiryStatus {inquiry} working="Looking for a way out." {shortfall} />
</div>

<style>
  li {
    display: grid;
    gap: 8px;
    padding: 9px 10px;
    border: 1px solid var(--border);
    border-radius: var(--radius-large);
  }
  .small {
    text-wrap: balance;
  }
  li :global(button) {
    min-width: 84px;
  }
  .name {
    display: flex;
    gap: 7px;
    font-weight: 500;
  }
  .name :global(svg) {
    margin-top: 2px;
    color: var(--bad);
  }
</style>
