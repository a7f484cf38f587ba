<script lang="ts">
  import CircuitBoard from '@lucide/svelte/icons/circuit-board'
  import File from '@lucide/svelte/icons/file'
  import Lightbulb from '@lucide/svelte/icons/lightbulb'
  import Map from '@lucide/svelte/icons/map'
  import PlugZap from '@lucide/svelte/icons/plug-zap'
  import type { Trade } from '../../src/design/bench.ts'
  import type { App } from '../state/app.svelte.ts'
  import Dialog from '../ui/Dialog.svelte'
  import type { Icon } from '../ui/icon.ts'

  const { app, onclose }: { app: App; onclose(): void } = $props()
  const id = $props.id()
  const STARTS: { trade?: Trade; name: string; icon: Icon; about: string }[] = [
    { name: 'Blank', icon: File, about: 'Any pins, and no constraints yet' },
    { trade: 'board', name: 'Board', icon: CircuitBoard, about: 'Chips wired by hand, two wraps a post' },
    { trade: 'led', name: 'LED string', icon: Lightbulb, about: 'Pixels in chains from a controller' },
    { trade: 'site', name: 'Site', icon: Map, about: 'Cables from substations, in metres, that never cross' },
    { trade: 'panel', name: 'Panel', icon: PlugZap, about: 'Terminals wired at right angles' },
  ]

  function start(trade?: Trade): void {
    onclose()
    void app.newDesign(trade)
  }
</script>

<Dialog title="New design" width={440} {onclose}>
  <ul>
    {#each STARTS as { trade, name, icon: Glyph, about }, i (name)}
      <li>
        <button
          type="button"
          class="row"
          aria-label={name}
          aria-describedby="{id}-{i}"
          onclick={() => start(trade)}
        >
          <span class="icon"><Glyph size={20} /></span>
          <span class="words grow">
            <strong>{name}</strong>
            <span id="{id}-{i}" class="muted">{about}</span>
          </span>
        </button>
      </li>
    {/each}
  </ul>
</Dialog>

<style>
  ul {
    margin: 0 -8px -8px;
  }
  button {
    gap: 12px;
    width: 100%;
    padding: 8px;
    border-radius: var(--radius-large);
  }
  button:hover {
    background: var(--surface-hover);
  }
  .icon {
    display: flex;
    padding: 10px;
    border-radius: var(--radius-large);
    background: var(--accent-soft);
    color: var(--accent-text);
  }
  .words {
    display: grid;
  }
</style>
