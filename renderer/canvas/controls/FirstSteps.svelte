<script lang="ts">
  import type { Trade } from '../../../src/design/bench.ts'

  const { placing, trade }: { placing: boolean; trade?: Trade } = $props()
  const WORDS: Record<Trade | 'any', { things: string; next: string; files: string }> = {
    any: {
      things: 'pins',
      next: 'The shortest wiring appears as you go.',
      files: 'a CSV, a spreadsheet or a KiCad board',
    },
    board: {
      things: 'pins',
      next: 'Press D to place a DIP package, and W to connect pins.',
      files: 'a CSV, a spreadsheet or a KiCad board',
    },
    led: {
      things: 'pixels',
      next: 'Press L for a line, arc or circle of them. Right-click a pin to make it the controller.',
      files: 'a CSV, or a WLED, Pixelblaze or xLights file',
    },
    site: {
      things: 'turbines',
      next: 'Right-click a pin to make it a source, such as a substation.',
      files: 'a spreadsheet, or a GeoJSON or windIO file',
    },
    panel: {
      things: 'terminals',
      next: 'Press L for a strip of them. Then paste a from-to list, or press W to connect them.',
      files: 'a CSV or a spreadsheet',
    },
  }
  const { things, next, files } = $derived(WORDS[trade ?? 'any'])
</script>

<div class="stack">
  <svg viewBox="0 0 132 64" width="132" height="64" aria-hidden="true">
    <path d="M8 50 36 14 64 42 96 12" />
    <path class="next" d="M96 12 124 48" />
    {#each [[8, 50], [36, 14], [64, 42], [96, 12], [124, 48]] as [cx, cy] (cx)}<circle
        {cx}
        {cy}
        r="4.5"
      />{/each}
  </svg>
  <h2>{placing ? 'Click' : 'Press P'} to place your {things}</h2>
  <p class="muted">{next}</p>
  <p class="muted small">
    Have them already? Drop {files} here, or paste a table.
  </p>
</div>

<style>
  div {
    position: absolute;
    top: 46%;
    left: 50%;
    align-items: center;
    gap: 6px;
    width: 300px;
    text-align: center;
    translate: -50% -50%;
  }
  svg {
    margin-bottom: 10px;
    fill: var(--canvas);
    stroke: var(--accent-text);
    stroke-width: 2;
  }
  path {
    fill: none;
  }
  .next {
    stroke-dasharray: 3 4;
  }
  h2 {
    font-size: 16px;
  }
  .small {
    margin-top: 10px;
  }
</style>
