<script lang="ts">
  import Equal from '@lucide/svelte/icons/equal'
  import type { App } from '../state/app.svelte.ts'
  import type { CanvasState } from '../state/canvas.svelte.ts'
  import EmptyState from '../ui/EmptyState.svelte'
  import Tabs from '../ui/Tabs.svelte'
  import LayoutsPanel from './layouts/LayoutsPanel.svelte'
  import SearchPanel from './search/SearchPanel.svelte'
  import TiesPanel from './ties/TiesPanel.svelte'

  const { app, canvas }: { app: App; canvas: CanvasState } = $props()
  const { workspace, doc } = $derived(canvas)
  const tabs = $derived([
    { value: 'search', label: 'Search' },
    { value: 'layouts', label: 'Layouts', count: workspace.searcher.layouts.length },
    { value: 'ties', label: 'Ties' },
  ] satisfies { value: App['resultsTab']; label: string; count?: number }[])
</script>

<Tabs
  label="Results"
  {tabs}
  bind:value={() => app.resultsTab, (tab) => ((app.resultsTab = tab), workspace.view(undefined))}
>
  {#if app.resultsTab === 'search'}
    <SearchPanel {app} {canvas} />
  {:else if app.resultsTab === 'layouts'}
    <LayoutsPanel {app} {workspace} />
  {:else if workspace.wireCount === 0}
    <EmptyState icon={Equal} title="Nothing to count yet">
      Pins on a grid often have many equally short wirings.
    </EmptyState>
  {:else}
    {#key doc.fingerprint}
      <div class="section">
        <TiesPanel
          client={app.client}
          design={doc.design}
          base={workspace.layout}
          onhighlight={(ties) => canvas.highlightTies(ties)}
          onshow={(layout) => workspace.view(layout)}
          onchoose={(layout) => workspace.choose(layout)}
        />
      </div>
    {/key}
  {/if}
</Tabs>
