<!-- Ways out that give up no constraint, such as bends or jumpers. -->
<script lang="ts">
  import { capitalize } from '../../../src/board/wording.ts'
  import type { DesignRemedy } from '../../../src/diagnosis/types.ts'
  import Button from '../../ui/Button.svelte'

  const { remedies, onapply }: { remedies: DesignRemedy[]; onapply(remedy: DesignRemedy): void } = $props()
</script>

{#if remedies.length > 0}
  <ul class="stack" aria-label="Ways to wire it">
    {#each remedies as remedy, i (remedy.title)}
      <li>
        <p class="small">{capitalize(remedy.message)}.</p>
        <Button variant={i === 0 ? 'primary' : 'default'} onclick={() => onapply(remedy)}>
          {remedy.title}
        </Button>
      </li>
    {/each}
  </ul>
{/if}

<style>
  li {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 8px;
    padding: 9px 10px;
    border-radius: var(--radius-large);
    background: var(--accent-soft);
    overflow-wrap: anywhere;
  }
  li :global(button) {
    height: auto;
    min-height: 30px;
    white-space: normal;
  }
</style>
