<!-- A constraint in words, below its name if it has one. -->
<script lang="ts">
  import { describeConstraint, KINDS } from '../../../src/constraints/kinds.ts'
  import type { Constraint, Design } from '../../../src/design/types.ts'
  import { capitalized } from './capitalized.ts'

  const { constraint, design }: { constraint: Constraint; design: Design } = $props()
  const { name, kind } = $derived(constraint)
  // An area's place is given only to tell it from others, which a name does better.
  const words = $derived(
    name && 'polygon' in constraint
      ? KINDS[kind].title
      : capitalized(describeConstraint({ ...constraint, name: undefined }, design), design),
  )
</script>

<span class="words grow">
  {name || words}
  {#if name}<span class="muted small">{words}</span>{/if}
</span>

<style>
  .words {
    display: grid;
    overflow-wrap: anywhere;
  }
  .small {
    font-weight: 400;
  }
</style>
