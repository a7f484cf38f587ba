<script lang="ts">
  import BadgeCheck from '@lucide/svelte/icons/badge-check'
  import CircleDashed from '@lucide/svelte/icons/circle-dashed'
  import CirclePause from '@lucide/svelte/icons/circle-pause'
  import CircleX from '@lucide/svelte/icons/circle-x'
  import type { SearchState } from '../../../src/api.ts'
  import { costUnit, proofNotes } from '../../../src/design/claims.ts'
  import type { Design } from '../../../src/design/types.ts'
  import { plural } from '../../../src/board/wording.ts'
  import { costFigure, lengthText } from '../../../src/design/figures.ts'
  import { costOf, isPriced } from '../../../src/routes/layouts.ts'
  import Spinner from '../../ui/Spinner.svelte'
  import { jumpersSuffix } from './jumpersSuffix.ts'
  import { DURING_A_DRAG, verdictOf } from './verdict.ts'

  interface Props {
    state?: SearchState
    running: boolean
    dragging: boolean
    design: Design
  }
  const { state, running, dragging, design }: Props = $props()
  const { tone, title, detail } = $derived(dragging ? DURING_A_DRAG : verdictOf(state, running, design))
  const priced = $derived(isPriced(design))
  const best = $derived(dragging ? undefined : state?.layouts.at(0))
  const Glyph = $derived(
    tone === 'good' ? BadgeCheck : tone === 'bad' ? CircleX : state && !dragging ? CirclePause : CircleDashed,
  )
</script>

<div class="card tone-{tone}">
  <h2 class="row">
    <span class="icon">
      {#if running && tone === 'info'}<Spinner />{:else}<Glyph size={17} />{/if}
    </span>
    <span data-testid="verdict" aria-live={running ? 'off' : 'polite'}>{title}</span>
  </h2>
  {#if best || dragging || (running && tone !== 'bad')}
    <p class="length row">
      <span>
        {#if best && priced}<span class="muted">Cost</span>{/if}
        <span data-testid={priced ? 'best-cost' : 'best-length'}>
          <strong>{best ? costFigure(costOf(best), design) : '–'}</strong>
          {best ? costUnit(design) : ''}
        </span>
      </span>
      {#if best && !priced}<span class="muted small">{plural(best.wires.length, 'wire')}</span>{/if}
    </p>
    {#if best && priced}
      <p class="small" data-testid="make-up">
        <span data-testid="best-length">{lengthText(best.length, design.units)}</span>
        in {plural(best.wires.length, 'wire')}{jumpersSuffix(best, design)}
      </p>
    {/if}
  {/if}
  <p class="muted small" title={proofNotes(design).join(' ') || undefined}>{detail}</p>
</div>

<style>
  .card {
    display: grid;
    gap: 3px;
    padding: 11px 12px;
    border-radius: var(--radius-large);
    background: var(--fill, var(--surface-sunken));
  }
  h2 {
    gap: 6px;
    color: var(--ink, var(--accent-text));
  }
  .icon {
    display: grid;
    flex: none;
    place-items: center;
    width: 17px;
  }
  .length {
    flex-wrap: wrap;
    align-items: baseline;
    justify-content: space-between;
    gap: 0 8px;
    font-variant-numeric: tabular-nums;
  }
  strong {
    font-size: 24px;
    letter-spacing: -0.02em;
    line-height: 1.3;
  }
</style>
