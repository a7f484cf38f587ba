<script lang="ts">
  import Check from '@lucide/svelte/icons/check'
  import ListOrdered from '@lucide/svelte/icons/list-ordered'
  import Plus from '@lucide/svelte/icons/plus'
  import { Board } from '../../../src/board/board.ts'
  import { termsOf } from '../../../src/design/claims.ts'
  import { sameWires, wiresNotIn } from '../../../src/design/edits/wires.ts'
  import type { Layout } from '../../../src/design/types.ts'
  import { plural } from '../../../src/board/wording.ts'
  import { costFigure, costText, lengthText } from '../../../src/design/figures.ts'
  import { costOf, isPriced } from '../../../src/routes/layouts.ts'
  import type { App } from '../../state/app.svelte.ts'
  import type { Workspace } from '../../state/workspace.svelte.ts'
  import Button from '../../ui/Button.svelte'
  import EmptyState from '../../ui/EmptyState.svelte'
  import Notice from '../../ui/Notice.svelte'
  import VirtualList from '../../ui/VirtualList.svelte'
  import { jumpersSuffix } from '../search/jumpersSuffix.ts'
  import { extraCost, measuresOf } from './measures.ts'

  const { app, workspace }: { app: App; workspace: Workspace } = $props()
  const { searcher, shown, layout: counted } = $derived(workspace)
  const { layouts, running } = $derived(searcher)
  const { design } = $derived(workspace.doc)
  const { best, better } = $derived(termsOf(design))
  const board = $derived(new Board(design))
  const findMore = $derived(app.actions['search.more'].run)
  const proven = $derived(searcher.state?.proven ?? 0)

  const isSame = (a: Layout, b: Layout | undefined): boolean =>
    !!b && extraCost(a, b) + extraCost(b, a) === 0 && sameWires(a.wires, b.wires)
  // A choice made among the ties, or before an edit, may be none of the ranked ones.
  const rows = $derived(
    counted && !layouts.some((layout) => isSame(layout, counted)) ? [...layouts, counted] : layouts,
  )
  const viewed = $derived(shown.kind === 'layout' ? shown.layout : undefined)

  function makeUp(layout: Layout): string {
    if (isPriced(design))
      return `${lengthText(layout.length, design.units)} of wire${jumpersSuffix(layout, design)}`
    const { longestWire, highestDegree } = measuresOf(board, layout)
    return `Longest ${lengthText(longestWire, design.units)} · ${plural(highestDegree, 'wire')} a pin`
  }
</script>

{#if !counted}
  <EmptyState icon={ListOrdered} title="No layouts yet">
    Valid layouts are ranked here, {best} first.
  </EmptyState>
{:else}
  <VirtualList label="Layouts" items={rows} rowHeight={54}>
    {#snippet row(layout, i)}
      {@const extra = extraCost(layout, rows[0])}
      {@const selected = isSame(layout, viewed)}
      <button class="item row" class:selected aria-current={selected} onclick={() => workspace.view(layout)}>
        <span class="rank muted number">{i < layouts.length ? i + 1 : '–'}</span>
        <span class="words grow">
          <span class="row">
            <strong class="number">{costText(costOf(layout), design)}</strong>
            <span class="grow truncate muted small">
              {extra > 0
                ? `+${costFigure(extra, design)}`
                : i > 0
                  ? 'tie'
                  : proven > 0
                    ? best
                    : 'best so far'}
            </span>
            {#if isSame(layout, counted)}<span class="chosen small"><Check size={13} />Chosen</span>{/if}
          </span>
          <span class="truncate muted small">
            {makeUp(layout)}
          </span>
        </span>
      </button>
    {/snippet}
  </VirtualList>
  <div class="section">
    {#if shown.kind === 'layout' && shown.against}
      {@const { layout, against } = shown}
      <p>It swaps {plural(wiresNotIn(layout.wires, against.wires).length, 'wire')} of the chosen layout.</p>
      <Button variant="primary" icon={Check} onclick={() => workspace.choose(layout)}>
        Choose this layout
      </Button>
    {/if}
    {#if searcher.fault}<Notice tone="bad">{searcher.fault}</Notice>{/if}
    {#if running}
      <Button busy onclick={() => searcher.pause()}>Pause</Button>
    {:else}
      <Button icon={Plus} disabled={!findMore} onclick={() => findMore?.()}>Find more</Button>
    {/if}
    <p class="muted small">
      {#if isPriced(design)}Ranked by cost.{/if}
      {#if searcher.state?.exhausted}No other valid layout exists.
      {:else if proven === 0 && layouts.length > 0}A {better} layout may still be found.
      {:else if proven < layouts.length}The order is proven for the first {proven}.
      {:else}The chosen layout is the one that is built and exported.{/if}
    </p>
  </div>
{/if}

<style>
  .item {
    gap: 10px;
    padding: 0 12px 0 8px;
    border-bottom: 1px solid var(--border);
  }
  .rank {
    min-width: 16px;
  }
  .words {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
  }
  .words .row {
    gap: 6px;
  }
  .chosen {
    display: flex;
    align-items: center;
    gap: 2px;
    color: var(--accent-text);
    font-weight: 600;
  }
  .section {
    gap: 8px;
    border-top: 1px solid var(--border);
  }
</style>
