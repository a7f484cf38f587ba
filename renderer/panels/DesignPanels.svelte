<script lang="ts">
  import type { App } from '../state/app.svelte.ts'
  import type { CanvasState } from '../state/canvas.svelte.ts'
  import Tabs from '../ui/Tabs.svelte'
  import ConstraintList from './constraints/ConstraintList.svelte'
  import Inspector from './Inspector.svelte'
  import NetList from './pins/NetList.svelte'
  import PinTable from './pins/PinTable.svelte'
  import WireSettings from './wires/WireSettings.svelte'

  const { app, canvas }: { app: App; canvas: CanvasState } = $props()
  let tab = $state('constraints')
  const tabs = $derived([
    { value: 'constraints', label: 'Constraints', count: canvas.doc.design.constraints.length },
    { value: 'pins', label: 'Pins', count: canvas.doc.design.pins.length },
    { value: 'nets', label: 'Nets', count: canvas.workspace.wiredNets.length },
  ])
</script>

<Tabs label="Design" {tabs} bind:value={tab}>
  {#if tab === 'constraints'}
    <WireSettings {app} {canvas} />
    <ConstraintList {app} {canvas} />
  {:else if tab === 'pins'}
    <PinTable {app} {canvas} />
  {:else}
    <NetList {app} {canvas} />
  {/if}
</Tabs>
<Inspector {app} {canvas} />
