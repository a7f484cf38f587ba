<script lang="ts">
  import { wireLabel } from '../../../src/design/edits/wires.ts'
  import type { Unit } from '../../../src/design/types.ts'
  import VirtualList from '../../ui/VirtualList.svelte'
  import type { Step } from './steps.ts'
  import Swatch from './Swatch.svelte'

  interface Props {
    steps: Step[]
    units: Unit
    /** By each wire's place in the layout. */
    colors: string[]
    fitted: Set<string>
    isSelected(step: Step): boolean
    onselect(step: Step): void
    ontick(step: Step): void
  }
  const { steps, units, colors, fitted, isSelected, onselect, ontick }: Props = $props()
  const hasFacts = $derived(steps.some(({ facts }) => facts.length > 0))
  const hasNets = $derived(steps.some(({ net }) => net))
</script>

<div class="head columns muted small" class:hasNets aria-hidden="true">
  <span class="number">No.</span><span>From</span><span>To</span><span>{hasNets ? 'Net' : ''}</span>
  <span class="number">Cut, {units}</span>
</div>
<VirtualList
  label="Wires"
  items={steps}
  rowHeight={hasFacts ? 42 : 30}
  gutter
  reveal={steps.findIndex(isSelected)}
>
  {#snippet row(step)}
    {@const { wire, id, index, net, number, size, facts } = step}
    <div class="item row" class:selected={isSelected(step)} class:fitted={fitted.has(id)}>
      <input
        type="checkbox"
        aria-label="Fitted: {wireLabel(wire)}"
        bind:checked={() => fitted.has(id), () => ontick(step)}
      />
      <button
        class="grow columns"
        class:hasNets
        aria-current={isSelected(step)}
        onclick={() => onselect(step)}
      >
        <span class="number muted small">{number}</span>
        {#each wire as pin (pin)}<span class="pin truncate" title={pin}>{pin}</span>{/each}
        <span class="net muted small" class:truncate={hasNets} title={net}>
          <Swatch color={colors[index]} />{net}
        </span>
        <span class="number">{size}</span>
        {#if facts.length > 0}
          <span class="facts truncate muted small" title={facts.join(' · ')}>{facts.join(' · ')}</span>
        {/if}
      </button>
    </div>
  {/snippet}
</VirtualList>

<style>
  .columns {
    display: grid;
    grid-template-columns: 28px repeat(2, minmax(0, 1fr)) 14px 52px;
    align-content: center;
    align-items: center;
    gap: 0 8px;
  }
  .hasNets {
    grid-template-columns: 28px repeat(3, minmax(0, 1fr)) 52px;
  }
  .head {
    flex: none;
    padding: 8px 14px 4px 27px;
    border-bottom: 1px solid var(--border);
  }
  .item {
    gap: 0;
    padding: 0 4px 0 12px;
  }
  button {
    align-self: stretch;
  }
  .pin {
    font-weight: 500;
  }
  .fitted .pin {
    color: var(--text-muted);
    text-decoration: line-through;
  }
  .facts {
    grid-column: 2 / -1;
  }
</style>
