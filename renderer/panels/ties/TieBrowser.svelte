<script lang="ts">
  import Check from '@lucide/svelte/icons/check'
  import ChevronLeft from '@lucide/svelte/icons/chevron-left'
  import ChevronRight from '@lucide/svelte/icons/chevron-right'
  import { onMount } from 'svelte'
  import type { Layout } from '../../../src/design/types.ts'
  import Button from '../../ui/Button.svelte'
  import IconButton from '../../ui/IconButton.svelte'
  import Notice from '../../ui/Notice.svelte'
  import Spinner from '../../ui/Spinner.svelte'
  import type { TiePager } from './tiePager.svelte.ts'

  interface Props {
    pager: TiePager
    /** The design has other nets with wires. */
    amongOthers: boolean
    onchoose: (layout: Layout) => void
    onclose: () => void
  }
  const { pager, amongOthers, onchoose, onclose }: Props = $props()

  let group: HTMLElement
  onMount(() => group.focus())

  const total = $derived(`${pager.ended ? '' : 'at least '}${pager.layouts.length.toLocaleString('en')}`)
</script>

<div class="stack" role="group" aria-label="Valid ties" tabindex="-1" bind:this={group}>
  {#if pager.current}
    <div class="row">
      <IconButton
        icon={ChevronLeft}
        label="Previous tie"
        disabled={pager.index === 0}
        onclick={() => pager.previous()}
      />
      <span class="grow place" role="status">Tie {(pager.index + 1).toLocaleString('en')} of {total}</span>
      <IconButton
        icon={ChevronRight}
        label="Next tie"
        disabled={!pager.hasNext}
        onclick={() => pager.next()}
      />
    </div>
  {:else if pager.ended}
    <Notice tone="warn">
      None of these wirings meets every constraint{amongOthers ? ', with the other nets as they are' : ''}.
    </Notice>
  {/if}
  {#if pager.looking}
    <p class="row muted" role="status"><Spinner /> Looking for a valid tie…</p>
  {/if}
  {#if pager.problem}<Notice tone="bad">{pager.problem}</Notice>{/if}
  <div class="row">
    {#if pager.current}
      <Button variant="primary" icon={Check} onclick={() => onchoose(pager.current!)}>Choose this tie</Button>
    {/if}
    <Button onclick={onclose}>{pager.current || pager.ended ? 'Close' : 'Cancel'}</Button>
  </div>
</div>

<style>
  [role='group']:focus {
    outline: none;
  }
  .place {
    font-variant-numeric: tabular-nums;
    text-align: center;
  }
</style>
