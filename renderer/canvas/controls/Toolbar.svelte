<script lang="ts">
  import Cable from '@lucide/svelte/icons/cable'
  import CircleDot from '@lucide/svelte/icons/circle-dot'
  import Grip from '@lucide/svelte/icons/grip'
  import Hand from '@lucide/svelte/icons/hand'
  import Image from '@lucide/svelte/icons/image'
  import Microchip from '@lucide/svelte/icons/microchip'
  import Pointer from '@lucide/svelte/icons/mouse-pointer-2'
  import type { CommandId } from '../../../src/commands.ts'
  import type { Trade } from '../../../src/design/bench.ts'
  import { KIND_ICONS } from '../../panels/constraints/kindIcons.ts'
  import CommandButton from '../../shell/CommandButton.svelte'
  import type { App } from '../../state/app.svelte.ts'
  import type { Icon } from '../../ui/icon.ts'
  import PinRow from '../../ui/icons/PinRow.svelte'

  const { app, trade = 'board' }: { app: App; trade?: Trade } = $props()
  // prettier-ignore
  const GROUPS: [CommandId, Icon][][] = [
    [['tool.select', Pointer], ['tool.pan', Hand]],
    [['tool.pin', CircleDot], ['tool.row', PinRow], ['tool.grid', Grip], ['tool.dip', Microchip]],
    [['tool.keepOut', KIND_ICONS.keepOut], ['tool.wire', Cable]],
    [['place.photo', Image]],
  ]
  const applies = ([id]: [CommandId, Icon]): boolean => id !== 'tool.dip' || trade === 'board'
</script>

<div class="floating" role="group" aria-label="Tools">
  {#each GROUPS as group, i (i)}
    {#if i > 0}<hr />{/if}
    {#each group.filter(applies) as [id, icon] (id)}<CommandButton {app} {id} {icon} large />{/each}
  {/each}
</div>

<style>
  div {
    position: absolute;
    top: 10px;
    left: 10px;
    display: grid;
    gap: 1px;
    padding: 3px;
  }
  hr {
    margin: 2px 4px;
    border: 0;
    border-top: 1px solid var(--border);
  }
</style>
