<!-- Says so when the layout that counts costs more than the best one known. -->
<script lang="ts">
  import { termsOf } from '../../../src/design/claims.ts'
  import { costText } from '../../../src/design/figures.ts'
  import { isPriced } from '../../../src/routes/layouts.ts'
  import type { Workspace } from '../../state/workspace.svelte.ts'
  import Button from '../../ui/Button.svelte'
  import Notice from '../../ui/Notice.svelte'
  import { extraCost } from './measures.ts'

  const { workspace }: { workspace: Workspace } = $props()
  const { design } = $derived(workspace.doc)
  const best = $derived(workspace.searcher.layouts.at(0))
  const extra = $derived(best && workspace.layout ? extraCost(workspace.layout, best) : 0)
  const amount = $derived(costText(extra, design))
</script>

{#if best && extra > 0}
  <Notice>
    <p>
      The layout you chose {isPriced(design) ? `costs ${amount} more` : `is ${amount} longer`}. It is the one
      that is built and exported.
    </p>
    <Button onclick={() => workspace.choose(best)}>Use the {termsOf(design).better} one</Button>
  </Notice>
{/if}

<style>
  p {
    margin-bottom: 6px;
  }
</style>
