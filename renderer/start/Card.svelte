<script lang="ts">
  import type { Snippet } from 'svelte'
  import type { Thumbnail } from '../../src/api.ts'
  import { boxAround } from '../../src/geometry/box.ts'

  interface Props {
    name: string
    thumbnail: Thumbnail
    onopen(): void
    children: Snippet
    /** Laid over the picture's top right corner. */
    corner?: Snippet
  }
  const { name, thumbnail, onopen, children, corner }: Props = $props()
  const { pins, wires, keepOuts = [], keepIns = [] } = $derived(thumbnail)
  const shapes = (polygons: number[][][]): string =>
    polygons.map((corners) => `M${corners.join(' ')}Z`).join('')
  const viewBox = $derived.by(() => {
    const points = [pins, ...keepOuts, ...keepIns].flat()
    const { minX, minY, maxX, maxY } = boxAround(points.length > 0 ? points : [[0, 0]])
    return `${minX - 0.02} ${minY - 0.02} ${maxX - minX + 0.04} ${maxY - minY + 0.04}`
  })
</script>

<li>
  <button onclick={onopen}>
    <svg {viewBox} aria-hidden="true">
      <path class="keep-ins" d={shapes(keepIns)} />
      <path class="keep-outs" d={shapes(keepOuts)} />
      <path class="wires" d={wires.map((wire) => `M${wire.join(' ')}`).join('')} />
      <path
        class="pins"
        stroke-width={pins.length > 60 ? 2.5 : 4.5}
        d={pins.map(([x, y]) => `M${x} ${y}h0`).join('')}
      />
    </svg>
    <span class="words">
      <strong class="truncate">{name}</strong>
      {@render children()}
    </span>
  </button>
  {#if corner}<div class="corner">{@render corner()}</div>{/if}
</li>

<style>
  li {
    position: relative;
    display: grid;
    min-width: 0;
  }
  button {
    display: flex;
    flex-direction: column;
    align-items: stretch;
    overflow: hidden;
    border: 1px solid var(--border);
    border-radius: var(--radius-large);
    background: var(--surface);
    transition: box-shadow 0.12s;
  }
  button:hover {
    border-color: var(--border-strong);
    box-shadow: var(--shadow);
  }
  svg {
    width: 100%;
    height: var(--picture-height, 138px);
    padding: 14px;
    border-bottom: 1px solid var(--border);
    background: var(--canvas);
  }
  path {
    stroke-linecap: round;
    vector-effect: non-scaling-stroke;
  }
  .keep-ins {
    fill: none;
    stroke: var(--border-strong);
    stroke-dasharray: 4 3;
  }
  .keep-outs {
    fill: var(--bad);
    fill-opacity: 0.14;
    stroke: var(--bad);
    stroke-opacity: 0.55;
  }
  .wires {
    fill: none;
    stroke-linejoin: round;
    stroke: var(--accent-text);
    stroke-width: 1.25;
  }
  .pins {
    stroke: var(--text-muted);
  }
  .words {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 2px;
    padding: 10px 12px 12px;
  }
  .corner {
    position: absolute;
    top: 6px;
    right: 6px;
  }
</style>
