<!-- A constraint that is in the way, with what can be done to it. -->
<script lang="ts">
  import { describeConstraint } from '../../../src/constraints/kinds.ts'
  import type { Constraint, Design } from '../../../src/design/types.ts'
  import type { Remedy } from '../../../src/diagnosis/types.ts'
  import Button from '../../ui/Button.svelte'
  import { KIND_ICONS } from '../constraints/kindIcons.ts'
  import { capitalized } from './capitalized.ts'
  import ConstraintName from './ConstraintName.svelte'

  interface Props {
    design: Design
    constraint: Constraint
    remedies: Remedy[]
    /** No better way out is on offer. */
    prominent: boolean
    onapply(replacement: Constraint): void
  }
  const { design, constraint, remedies, prominent, onapply }: Props = $props()
  const Glyph = $derived(KIND_ICONS[constraint.kind])
  const loosenings = $derived(remedies.filter(({ replacement }) => replacement.enabled !== false))
  const isEnough = $derived(loosenings.length < remedies.length)
</script>

<p class="name"><Glyph size={15} /> <ConstraintName {constraint} {design} /></p>
{#each loosenings as { message, replacement } (message)}
  <div class="stack">
    <p class="small">{capitalized(message, design)}.</p>
    <Button
      variant={prominent ? 'primary' : 'default'}
      aria-label="Apply: {message}"
      onclick={() => onapply(replacement)}
    >
      Apply
    </Button>
  </div>
{/each}
<div class="row">
  <p class="grow small" class:muted={!isEnough}>
    {isEnough ? 'A layout exists without it.' : 'This alone may not be enough.'}
  </p>
  <Button
    aria-label="Switch off {describeConstraint(constraint, design)}"
    onclick={() => onapply({ ...constraint, enabled: false })}
  >
    Switch off
  </Button>
</div>

<style>
  .small {
    text-wrap: balance;
  }
  .row :global(button) {
    min-width: 84px;
  }
</style>
