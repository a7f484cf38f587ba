<script lang="ts">
  import type { Snippet } from 'svelte'

  interface Props {
    label: string
    width: number
    height: number
    children: Snippet
    caption: Snippet
  }
  const { label, width, height, children, caption }: Props = $props()
</script>

<!-- A small picture of a design, in a dialog. -->
<figure style:width="{width}px">
  <svg viewBox="0 0 {width} {height}" role="img" aria-label={label}>{@render children()}</svg>
  <figcaption class="muted small">{@render caption()}</figcaption>
</figure>

<style>
  figure {
    flex: none;
    max-width: 100%;
    fill: none;
    stroke-linecap: round;
    stroke-linejoin: round;
  }
  svg {
    display: block;
    margin-bottom: 4px;
    border-radius: var(--radius);
    outline: 1px solid var(--border);
    outline-offset: -1px;
    background: var(--canvas);
  }
</style>
