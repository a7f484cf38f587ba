<script lang="ts">
  import { plural } from '../../../src/board/wording.ts'
  import type { Findings } from '../../../src/formats/importTypes.ts'
  import Button from '../../ui/Button.svelte'

  interface Props {
    nets: NonNullable<Findings['nets']>
    /** The nets to wire; all of them, if absent. */
    wired: string[] | undefined
    onchange(wired: string[] | undefined): void
  }
  const { nets, wired, onchange }: Props = $props()
  const MOST_LISTED = 300
  const collator = new Intl.Collator(undefined, { numeric: true })

  let filter = $state('')
  const ticked = $derived(new Set(wired ?? nets.map(({ name }) => name)))
  const matching = $derived(
    nets
      .filter(({ name }) => name.toLowerCase().includes(filter.trim().toLowerCase()))
      .sort((a, b) => collator.compare(a.name, b.name)),
  )

  function tick(changed: Props['nets'], on: boolean): void {
    const names = new Set(changed.map(({ name }) => name))
    const next = nets.map(({ name }) => name).filter((name) => (names.has(name) ? on : ticked.has(name)))
    onchange(next.length === nets.length ? undefined : next)
  }
</script>

<div class="picker stack" role="group" aria-label="Nets to wire">
  <div class="row">
    <span class="grow muted small">Nets to wire; the rest stay as obstacles</span>
    <Button variant="quiet" onclick={() => tick(matching, true)}>All</Button>
    <Button variant="quiet" onclick={() => tick(matching, false)}>None</Button>
  </div>
  {#if nets.length > 8}
    <input
      type="search"
      aria-label="Find a net"
      placeholder="Find a net"
      bind:value={filter}
      onkeydown={(event) => event.key === 'Enter' && event.preventDefault()}
    />
  {/if}
  <ul>
    {#each matching.slice(0, MOST_LISTED) as net (net.name)}
      <li>
        <label class="row">
          <input
            type="checkbox"
            checked={ticked.has(net.name)}
            onchange={({ currentTarget }) => tick([net], currentTarget.checked)}
          />
          <span class="grow truncate">{net.name || 'Unnamed net'}</span>
          <span class="muted small number">{plural(net.pins, 'pin')}</span>
        </label>
      </li>
    {:else}
      <li class="muted">No net has such a name.</li>
    {/each}
    {#if matching.length > MOST_LISTED}
      <li class="muted">Type a name to find the {plural(matching.length - MOST_LISTED, 'other net')}.</li>
    {/if}
  </ul>
</div>

<style>
  .picker {
    gap: 4px;
  }
  ul {
    max-height: 128px;
    padding: 3px 0;
    overflow: auto;
    border: 1px solid var(--border);
    border-radius: var(--radius);
  }
  li {
    padding: 2px 8px;
  }
</style>
