<script lang="ts">
  import { untrack } from 'svelte'
  import type { Client, PickedFile } from '../../../src/api.ts'
  import { awaitingNetlist } from '../../../src/design/edits/netlists.ts'
  import type { Design, DesignFile, Unit } from '../../../src/design/types.ts'
  import {
    type ImportFormat,
    type ImportOptions,
    type ImportPreview,
    isCorrectable,
  } from '../../../src/formats/importTypes.ts'
  import { PASTED } from '../../state/app.svelte.ts'
  import Button from '../../ui/Button.svelte'
  import Checkbox from '../../ui/Checkbox.svelte'
  import Dialog from '../../ui/Dialog.svelte'
  import { messageOf } from '../../ui/messageOf.ts'
  import Notice from '../../ui/Notice.svelte'
  import Spinner from '../../ui/Spinner.svelte'
  import ColumnPicker from './ColumnPicker.svelte'
  import LayerPicker from './LayerPicker.svelte'
  import NetPicker from './NetPicker.svelte'
  import PinPicture from './PinPicture.svelte'
  import ReadingOptions from './ReadingOptions.svelte'
  import Remarks from '../Remarks.svelte'

  interface Props {
    client: Client
    file: PickedFile
    /** The unit to offer for a file that states none, such as that of the design pasted into. */
    units?: Unit
    /** The design to add the file to. `onimport` then gets the two together. */
    into?: Design
    onimport(file: DesignFile): void
    onclose(): void
  }
  const { client, file, units, into, onimport, onclose }: Props = $props()

  const FORMAT_NAMES: Record<ImportFormat, string> = {
    design: 'Spanwire design',
    table: 'Pin table',
    xlsx: 'Excel workbook',
    kicad: 'KiCad board',
    ipc356: 'IPC-D-356 netlist',
    tsplib: 'TSPLIB problem',
    geojson: 'GeoJSON map',
    windio: 'windIO plant',
    wled: 'WLED map',
    pixelblaze: 'Pixelblaze map',
    xmodel: 'xLights model',
  }
  const TRADE_DEFAULTS = { bend: 'Bend wires round obstacles', chain: 'Wire as a daisy chain' }

  let options = $state.raw<ImportOptions>(untrack(() => (into ? { into } : { units, tradeDefaults: true })))
  let preview = $state.raw<ImportPreview>()
  let failure = $state<string>()
  /** The options that `preview` was read with. Only a reading of what is on screen may be imported. */
  let readWith = $state.raw<ImportOptions>()
  let footerEnd = $state<HTMLElement>()

  const isReading = $derived(readWith !== options)
  const imported = $derived(preview?.imported)
  const design = $derived(imported && into ? awaitingNetlist(imported.design, into) : imported?.design)
  const errors = $derived(preview?.error ? [preview.error] : [])
  /** A grid has no lengths until the user gives its pitch. */
  const isReady = $derived(imported && !isReading && !(preview?.grid?.pitch && !options.pitch))

  $effect(() => {
    const asked = options
    let isWanted = true
    const show = (reading: ImportPreview | undefined, problem?: string): void => {
      if (!isWanted) return
      const isFirst = !readWith
      preview = reading
      failure = problem
      readWith = asked
      // So that Enter accepts a file that needs no correction.
      if (isFirst && reading?.imported && !reading.grid)
        requestAnimationFrame(() => footerEnd?.querySelector('button')?.focus())
    }
    client.previewImport(file, asked).then(show, (error) => show(undefined, messageOf(error)))
    return () => (isWanted = false)
  })

  /** Choices that rest on a changed one are forgotten: another sheet has other columns, and those other nets. */
  function change(changes: ImportOptions): void {
    const columns =
      'sheet' in changes
        ? undefined
        : changes.columns
          ? { ...options.columns, ...changes.columns }
          : options.columns
    const keepsNets = !(
      'sheet' in changes ||
      'encoding' in changes ||
      'columns' in changes ||
      'layers' in changes
    )
    options = { ...options, nets: keepsNets ? options.nets : undefined, ...changes, columns }
  }

  function accept(): void {
    if (design && isReady) onimport({ design, ...(imported?.chosen && { chosen: imported.chosen }) })
  }
</script>

<Dialog
  title="{into ? 'Add' : 'Import'} {file.name === PASTED ? 'the pasted pins' : file.name}"
  width={760}
  {onclose}
  onsubmit={accept}
>
  {#if !readWith}<p class="row muted" role="status"><Spinner /> Reading the file…</p>{/if}
  {#if failure}<Notice tone="bad">{failure}</Notice>{/if}
  {#if preview}
    {#if preview.table}<ColumnPicker table={preview.table} onchange={(columns) => change({ columns })} />{/if}
    {#if isCorrectable(preview)}
      <div class="reading">
        <PinPicture {design} />
        <div class="grow stack">
          <ReadingOptions findings={preview} {options} onchange={change} />
          <Remarks tone="bad" remarks={errors} />
          {#if preview.layers}
            <LayerPicker
              layers={preview.layers}
              onchange={(layer) => change({ layers: [...(options.layers ?? []), layer] })}
            />
          {/if}
          {#if preview.tradeDefault}
            <Checkbox
              label={TRADE_DEFAULTS[preview.tradeDefault]}
              checked={options.tradeDefaults}
              onchange={({ currentTarget }) => change({ tradeDefaults: currentTarget.checked })}
            />
          {/if}
          {#if preview.nets && preview.nets.length > 1}
            <NetPicker nets={preview.nets} wired={options.nets} onchange={(nets) => change({ nets })} />
          {/if}
        </div>
      </div>
    {:else}<Remarks tone="bad" remarks={errors} />{/if}
    <Remarks tone="warn" remarks={imported?.warnings ?? []} />
  {/if}

  {#snippet footer()}
    <span class="grow muted">{preview?.format ? FORMAT_NAMES[preview.format] : ''}</span>
    <Button onclick={onclose}>Cancel</Button>
    <span bind:this={footerEnd}>
      <Button type="submit" variant="primary" disabled={!isReady}>{into ? 'Add' : 'Import'}</Button>
    </span>
  {/snippet}
</Dialog>

<style>
  .reading {
    display: flex;
    align-items: start;
    gap: 16px;
  }
</style>
