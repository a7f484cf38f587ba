<!-- A tree that is not offered as a layout: the closest one found, or the one just stepped to. -->
<script lang="ts">
  import { wireLabel } from '../../../src/design/edits/wires.ts'
  import type { Wire } from '../../../src/design/types.ts'
  import { listNames, plural } from '../../../src/board/wording.ts'
  import { lengthText } from '../../../src/design/figures.ts'
  import { MOST_NUMBERED_VIOLATIONS } from '../../canvas/scene.ts'
  import type { CanvasState } from '../../state/canvas.svelte.ts'
  import type { Shown } from '../../state/shown.ts'
  import Button from '../../ui/Button.svelte'
  import Notice from '../../ui/Notice.svelte'

  const { canvas, shown }: { canvas: CanvasState; shown: Extract<Shown, { tree: unknown }> } = $props()
  const { workspace } = $derived(canvas)
  const { violations, length } = $derived(shown.tree)
  const names = (...wires: (Wire | undefined)[]): string =>
    listNames(
      wires.flatMap((wire) => (wire ? [wireLabel(wire)] : [])),
      6,
    ) || 'none'
</script>

<section class="section" aria-label={shown.kind === 'closest' ? 'Closest wiring' : 'Wiring just tried'}>
  <div class="row">
    <h2 class="grow">
      {shown.kind === 'closest'
        ? 'Closest wiring'
        : `Wiring ${workspace.searcher.state?.treesExamined.toLocaleString('en')}`}
    </h2>
    <span class="number muted">{lengthText(length, canvas.doc.design.units)}</span>
  </div>
  {#if shown.kind === 'examined'}
    {@const { left, entered, inWires, outWires } = shown.tree}
    <dl class="small">
      {#if left || entered}
        <dt>Left</dt>
        <dd>{names(left)}</dd>
        <dt>Entered</dt>
        <dd>{names(entered)}</dd>
      {/if}
      <dt title="Every wiring in this part of the search has these wires">IN</dt>
      <dd>{names(...inWires)}</dd>
      <dt title="No wiring in this part of the search has these wires">OUT</dt>
      <dd>{names(...outWires)}</dd>
    </dl>
  {/if}
  {#if violations.length === 0}
    <Notice tone="good">It breaks no constraint.</Notice>
  {:else}
    <p class="invalid">Not valid: {plural(violations.length, 'violation')}</p>
    <ol aria-label="Violations">
      {#each violations.slice(0, MOST_NUMBERED_VIOLATIONS) as { message, at }, i (i)}
        <li>
          <button
            class="small"
            title="Show it"
            onclick={() => (canvas.view = { ...canvas.view, centre: at })}
          >
            <span class="badge">{i + 1}</span><span class="grow">{message}</span>
          </button>
        </li>
      {/each}
    </ol>
    {#if violations.length > MOST_NUMBERED_VIOLATIONS}<p class="muted small">
        and {violations.length - MOST_NUMBERED_VIOLATIONS} more
      </p>{/if}
  {/if}
  {#if shown.kind === 'examined' && workspace.layout}
    <Button onclick={() => workspace.view(undefined)}>Back to the layout</Button>
  {/if}
</section>

<style>
  section {
    gap: 6px;
  }
  dl {
    display: grid;
    grid-template-columns: 52px minmax(0, 1fr);
    gap: 3px;
    overflow-wrap: anywhere;
  }
  dt {
    color: var(--text-muted);
  }
  .invalid {
    color: var(--bad);
    font-weight: 500;
  }
  button {
    display: flex;
    gap: 7px;
    width: calc(100% + 8px);
    margin: 0 -4px;
    padding: 4px;
    border-radius: var(--radius);
  }
  button:hover {
    background: var(--surface-hover);
  }
  .badge {
    width: 17px;
    height: 17px;
    border-radius: 50%;
    background: var(--bad);
    color: var(--surface);
    font-size: 10px;
    font-weight: 700;
    line-height: 17px;
    text-align: center;
  }
</style>
