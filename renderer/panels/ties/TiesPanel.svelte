<script lang="ts" module>
  // An edit mounts the panel afresh, and should not take the user to another net.
  let picked = $state<string>()
</script>

<script lang="ts">
  import { Board } from '../../../src/board/board.ts'
  import { plural } from '../../../src/board/wording.ts'
  import Field from '../../ui/Field.svelte'
  import NetTiesView from './NetTiesView.svelte'
  import type { TiesProps } from './props.ts'

  const props: TiesProps = $props()

  const nets = $derived.by(() => {
    const board = new Board(props.design)
    return board.netNames
      .flatMap((name, net) => (board.wireCount(net) > 0 ? { name, pins: board.netPins[net].length } : []))
      .sort((a, b) => b.pins - a.pins)
  })
  const net = $derived((nets.find(({ name }) => name === picked) ?? nets.at(0))?.name)
</script>

<div class="stack">
  {#if net === undefined}
    <p class="muted">Place two pins of one net to see how many wirings tie for shortest.</p>
  {:else}
    {#if nets.length > 1}
      <Field label="Net">
        <select value={net} onchange={({ currentTarget }) => (picked = currentTarget.value)}>
          {#each nets as { name, pins } (name)}
            <option value={name}>{name || 'Unnamed net'} ({plural(pins, 'pin')})</option>
          {/each}
        </select>
      </Field>
    {/if}
    {#key net}
      <NetTiesView {...props} {net} amongOthers={nets.length > 1} />
    {/key}
  {/if}
</div>
