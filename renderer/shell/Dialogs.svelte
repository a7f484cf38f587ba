<script lang="ts">
  import AssignNetDialog from '../dialogs/AssignNetDialog.svelte'
  import CablesDialog from '../dialogs/CablesDialog.svelte'
  import ExportDialog from '../dialogs/export/ExportDialog.svelte'
  import ImportDialog from '../dialogs/import/ImportDialog.svelte'
  import NetlistDialog from '../dialogs/NetlistDialog.svelte'
  import NewDesignDialog from '../dialogs/NewDesignDialog.svelte'
  import NewPinDialog from '../dialogs/NewPinDialog.svelte'
  import ScalePhotoDialog from '../dialogs/ScalePhotoDialog.svelte'
  import ShortcutsDialog from '../dialogs/ShortcutsDialog.svelte'
  import SourceDialog from '../dialogs/SourceDialog.svelte'
  import SplicesDialog from '../dialogs/splices/SplicesDialog.svelte'
  import StoredSearchesDialog from '../dialogs/StoredSearchesDialog.svelte'
  import type { App } from '../state/app.svelte.ts'
  import Button from '../ui/Button.svelte'
  import Dialog from '../ui/Dialog.svelte'

  const { app }: { app: App } = $props()
  const { client, canvas, dialog } = $derived(app)
  const onclose = (): void => void (app.dialog = undefined)
</script>

{#key dialog}
  {#if dialog?.kind === 'import'}
    <ImportDialog
      {client}
      file={dialog.file}
      units={dialog.units}
      into={dialog.into}
      onimport={dialog.onimport}
      {onclose}
    />
  {:else if dialog?.kind === 'new'}
    <NewDesignDialog {app} {onclose} />
  {:else if dialog?.kind === 'searches'}
    <StoredSearchesDialog {app} {onclose} />
  {:else if dialog?.kind === 'shortcuts'}
    <ShortcutsDialog {onclose} />
  {:else if dialog?.kind === 'unsaved'}
    <Dialog title="Leave without saving?" onclose={() => dialog.answer(false)}>
      <p>Your latest changes could not be saved. Export the design to keep them in a file.</p>
      {#snippet footer()}
        <Button onclick={() => dialog.answer(false)}>Stay</Button>
        <Button variant="danger" onclick={() => dialog.answer(true)}>Leave</Button>
        <Button variant="primary" onclick={() => app.exportDesign()}>Export the design</Button>
      {/snippet}
    </Dialog>
  {:else if canvas && dialog?.kind === 'export'}
    <ExportDialog {client} {canvas} {onclose} />
  {:else if canvas && dialog?.kind === 'splices'}
    <SplicesDialog workspace={canvas.workspace} {onclose} />
  {:else if canvas && dialog?.kind === 'newPin'}
    <NewPinDialog {canvas} {onclose} />
  {:else if canvas && dialog?.kind === 'assignNet'}
    <AssignNetDialog {canvas} {onclose} />
  {:else if canvas && dialog?.kind === 'netlist'}
    <NetlistDialog {app} {canvas} given={dialog.given} {onclose} />
  {:else if canvas && dialog?.kind === 'source'}
    <SourceDialog {canvas} {onclose} />
  {:else if canvas && dialog?.kind === 'cables'}
    <CablesDialog {canvas} {onclose} />
  {:else if canvas?.measured}
    <ScalePhotoDialog {canvas} points={canvas.measured} onclose={() => (canvas.measured = undefined)} />
  {/if}
{/key}
