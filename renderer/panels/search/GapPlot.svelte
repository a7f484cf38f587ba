<script lang="ts">
  import { termsOf } from '../../../src/design/claims.ts'
  import { costFigure } from '../../../src/design/figures.ts'
  import type { Design } from '../../../src/design/types.ts'
  import { type Plot, timeTicks } from './plot.ts'

  const { plot, design }: { plot: Plot; design: Design } = $props()
  const { measure } = $derived(termsOf(design))
  const ticks = $derived([...new Set([plot.most, plot.least].map((cost) => costFigure(cost, design)))])
</script>

<figure>
  <div class="ticks muted number" class:single={ticks.length === 1} aria-hidden="true">
    {#each ticks as tick (tick)}<span>{tick}</span>{/each}
  </div>
  <svg
    class="plot"
    viewBox="0 -6 100 112"
    preserveAspectRatio="none"
    role="img"
    aria-label="Best {measure} and lower bound over time"
  >
    <path class="gap" d={plot.gap} />
    <path class="best" d={plot.best} />
    <path class="bound" d={plot.bound} />
  </svg>
  <div class="times muted" data-testid="time-axis" aria-hidden="true">
    {#each timeTicks(plot) as { at, label } (label)}<span style:left="{at}%">{label}</span>{/each}
  </div>
  <figcaption class="row muted small">
    <svg width="16" height="4" aria-hidden="true"><path class="best" d="M0 2h16" /></svg>Best {measure}
    <svg width="16" height="4" aria-hidden="true"><path class="bound" d="M0 2h16" /></svg>Lower bound
  </figcaption>
</figure>

<style>
  figure {
    display: grid;
    grid-template-columns: minmax(0, 1fr) auto;
    gap: 0 6px;
  }
  .plot {
    grid-area: 1 / 1;
    width: 100%;
    height: clamp(64px, 11vh, 130px);
    border: solid var(--border-strong);
    border-width: 0 0 1px 1px;
  }
  .ticks {
    display: grid;
    grid-area: 1 / 2;
    align-content: space-between;
    font-size: 11px;
    line-height: 1;
  }
  .single {
    align-content: center;
  }
  .times {
    position: relative;
    grid-area: 2 / 1;
    height: 22px;
    font-size: 11px;
    line-height: 1;
  }
  .times span {
    position: absolute;
    padding-top: 6px;
    background: linear-gradient(var(--border-strong) 0 0) top / 1px 3px no-repeat;
    white-space: nowrap;
    translate: -50%;
  }
  figcaption {
    grid-column: span 2;
    gap: 5px;
  }
  figcaption svg:not(:first-child) {
    margin-left: 10px;
  }
  path {
    fill: none;
    stroke-width: 2;
    vector-effect: non-scaling-stroke;
  }
  .gap {
    fill: var(--accent-soft);
  }
  .best {
    stroke: var(--accent-text);
  }
  .bound {
    stroke: var(--warn);
    stroke-dasharray: 4 3;
  }
</style>
