<script lang="ts">
  import { onMount } from 'svelte'
  import type { Client, ExportRequest, Settings } from '../../../src/api.ts'
  import { withBench } from '../../../src/design/bench.ts'
  import { colorChoices, coloringOf } from '../../../src/formats/coloring.ts'
  import { FORMATS } from '../../../src/formats/exportFormats.ts'
  import { scheduleOf } from '../../../src/formats/schedule.ts'
  import type { CanvasState } from '../../state/canvas.svelte.ts'
  import Button from '../../ui/Button.svelte'
  import Dialog from '../../ui/Dialog.svelte'
  import { messageOf } from '../../ui/messageOf.ts'
  import Notice from '../../ui/Notice.svelte'
  import Remarks from '../Remarks.svelte'
  import { type ExportChoices, formatsFor, optionsFor, recallChoices, settingsOf } from './choices.ts'
  import ExportOptionFields from './ExportOptionFields.svelte'
  import ExportPreviewPane from './ExportPreviewPane.svelte'

  const { client, canvas, onclose }: { client: Client; canvas: CanvasState; onclose(): void } = $props()
  const group = $props.id()
  const { workspace, doc } = $derived(canvas)
  const { design } = $derived(doc)
  const schedule = $derived(workspace.layout && scheduleOf(design, workspace.layout))
  const hasLayout = $derived(!!schedule)

  let choices = $state.raw<ExportChoices>()
  let fields = $state<HTMLElement>()
  let busy = $state(false)
  let error = $state<string>()
  let saved = $state<{ name: string; warnings: string[] }>()

  const format = $derived((hasLayout && choices?.format) || 'json')
  const offered = $derived(optionsFor(format, design))
  // By way of text, so that only a real change asks for a new preview.
  const optionsText = $derived(
    JSON.stringify(Object.fromEntries(offered.map((name) => [name, choices?.[name]]))),
  )
  const request: ExportRequest = $derived({
    session: workspace.saver.session,
    format,
    options: JSON.parse(optionsText),
    ...(!hasLayout && { design }),
  })

  // Exporting is the way out when the database fails, so it never depends on the settings.
  onMount(async () => {
    const settings = await client.getSettings().catch((): Settings => ({}))
    const recalled = recallChoices(settings, design, navigator.language)
    const colorBy = schedule && coloringOf(design, schedule, canvas.colorBy).by
    choices = { ...recalled, colorBy, mirrored: recalled.mirrored || canvas.mirrored }
  })

  function choose(changes: Partial<ExportChoices>): void {
    choices = { ...choices!, ...changes }
    error = saved = undefined
  }

  async function save(): Promise<void> {
    if (!choices || busy) return
    const faulty = fields?.querySelector<HTMLElement>('[aria-invalid="true"]')
    if (faulty) return faulty.focus()
    busy = true
    error = saved = undefined
    const asked = request
    const kept = (['mirrored', 'slack', 'strip', 'fitToPage'] as const).filter((name) =>
      offered.includes(name),
    )
    const bench = Object.fromEntries(kept.map((name) => [name, asked.options[name]]))
    workspace.edit('Change the export settings', (design) => withBench(design, bench))
    client.setSettings(settingsOf(choices)).catch(() => {})
    try {
      await workspace.saver.save()
      saved = await client.exportLayout(asked)
      if (saved?.warnings.length === 0) onclose()
    } catch (failure) {
      error = messageOf(failure)
    }
    busy = false
  }
</script>

{#if choices}
  <Dialog title="Export" width={860} {onclose} onsubmit={save}>
    <div class="halves" class:answered={error || saved}>
      <div class="stack" bind:this={fields}>
        {#if !hasLayout}
          <Notice>There is no valid layout yet, so only the design can be saved.</Notice>
        {/if}
        <div class="formats" role="radiogroup" aria-label="Format">
          {#each formatsFor(design) as name (name)}
            <label class="row" title={FORMATS[name].help}>
              <input
                type="radio"
                name={group}
                checked={format === name}
                disabled={!hasLayout && name !== 'json'}
                onchange={() => choose({ format: name })}
              />
              <span class="grow truncate">{FORMATS[name].title}</span>
            </label>
          {/each}
        </div>
        <p class="muted">{FORMATS[format].help}.</p>
        <ExportOptionFields
          {design}
          {offered}
          colorBys={schedule ? colorChoices(design, schedule) : []}
          options={choices}
          onchange={choose}
        />
      </div>
      <!-- A search that ends may have changed the layout. -->
      {#key workspace.searcher.running}<ExportPreviewPane {client} {request} />{/key}
    </div>

    {#if error || saved}
      <div class="stack" {@attach (answer) => answer.scrollIntoView({ block: 'nearest' })}>
        {#if error}<Notice tone="bad">{error}</Notice>{/if}
        {#if saved}
          <Notice tone="good">Saved {saved.name}</Notice>
          <Remarks tone="warn" remarks={saved.warnings} />
        {/if}
      </div>
    {/if}

    {#snippet footer()}
      <Button onclick={onclose}>{saved ? 'Done' : 'Cancel'}</Button>
      <Button type="submit" variant="primary" {busy}>Export {FORMATS[format].ending.toUpperCase()}</Button>
    {/snippet}
  </Dialog>
{/if}

<style>
  /* As tall as the most options, so that the formats do not move under the pointer. */
  .halves {
    display: grid;
    flex: none;
    grid-template-columns: 350px minmax(0, 1fr);
    gap: 20px;
    min-height: min(440px, 100vh - 200px);
  }
  .answered {
    min-height: min(440px, 100vh - 380px);
  }
  .formats {
    display: grid;
    grid-template-columns: repeat(2, minmax(0, 1fr));
    gap: 6px 8px;
  }
  label {
    padding: 6px 10px;
    border: 1px solid var(--border-strong);
    border-radius: var(--radius);
    font-weight: 500;
    cursor: pointer;
  }
  label:has(:checked) {
    border-color: var(--accent-text);
    background: var(--accent-soft);
  }
  label:has(:disabled) {
    opacity: 0.5;
    cursor: default;
  }
</style>
