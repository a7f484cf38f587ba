<script lang="ts">
  import { onMount } from 'svelte'
  import type { Client, Settings } from '../../../src/api.ts'
  import type { Design } from '../../../src/design/types.ts'
  import type { CanvasState } from '../../state/canvas.svelte.ts'
  import Button from '../../ui/Button.svelte'
  import Checkbox from '../../ui/Checkbox.svelte'
  import Dialog from '../../ui/Dialog.svelte'
  import Field from '../../ui/Field.svelte'
  import { messageOf } from '../../ui/messageOf.ts'
  import Notice from '../../ui/Notice.svelte'
  import NumberField from '../../ui/NumberField.svelte'
  import Remarks from '../Remarks.svelte'
  import { type ExportChoices, FORMATS, recallChoices, settingsOf } from './choices.ts'

  interface Props {
    client: Client
    design: Design
    session: string
    hasLayout: boolean
    canvas?: CanvasState
    onclose(): void
  }
  const { client, design, session, hasLayout, onclose }: Props = $props()
  const group = $props.id()

  let choices = $state<ExportChoices>()
  let fields = $state<HTMLElement>()
  let busy = $state(false)
  let error = $state<string>()
  let saved = $state<{ name: string; warnings: string[] }>()

  const format = $derived(hasLayout ? choices?.format : 'json')
  const offered = $derived(FORMATS.find((entry) => entry.format === format)?.options ?? [])

  // Exporting is the way out when the database fails, so it never depends on the settings.
  onMount(async () => {
    const settings = await client.getSettings().catch((): Settings => ({}))
    choices = recallChoices(settings, design.units, navigator.language)
  })

  async function save(): Promise<void> {
    if (!choices || !format || busy) return
    const faulty = fields?.querySelector<HTMLElement>('[aria-invalid="true"]')
    if (faulty) return faulty.focus()
    const options = Object.fromEntries(offered.map((name) => [name, choices![name]]))
    busy = true
    error = saved = undefined
    client.setSettings(settingsOf(choices, design.units)).catch(() => {})
    try {
      saved = await client.exportLayout({ session, format, options, ...(!hasLayout && { design }) })
      if (saved?.warnings.length === 0) onclose()
    } catch (failure) {
      error = messageOf(failure)
    }
    busy = false
  }
</script>

{#if choices}
  <Dialog title="Export" width={540} {onclose} onsubmit={save}>
    {#if !hasLayout}
      <Notice>There is no valid layout yet, so only the design can be saved.</Notice>
    {/if}
    <div class="formats" role="radiogroup" aria-label="Format">
      {#each FORMATS as entry (entry.format)}
        <label class="row">
          <input
            type="radio"
            name={group}
            checked={format === entry.format}
            disabled={!hasLayout && entry.format !== 'json'}
            onchange={() => {
              choices!.format = entry.format
              error = saved = undefined
            }}
          />
          <span class="grow">
            <strong>{entry.title}</strong><br /><span class="muted small">{entry.help}</span>
          </span>
        </label>
      {/each}
    </div>

    <div class="options stack" class:roomy={hasLayout} bind:this={fields}>
      {#if offered.includes('slack')}
        <div class="pair">
          <NumberField
            label="Slack for each wire"
            unit={design.units}
            min={0}
            value={choices.slack}
            onchange={(value) => (choices!.slack = value)}
            onclear={() => (choices!.slack = 0)}
          />
          <NumberField
            label="Strip at each end"
            unit={design.units}
            min={0}
            value={choices.strip}
            onchange={(value) => (choices!.strip = value)}
            onclear={() => (choices!.strip = 0)}
          />
        </div>
      {/if}
      {#if offered.includes('paper')}
        <div class="pair">
          <Field label="Paper">
            <select bind:value={choices.paper}>
              <option value="a4">A4</option>
              <option value="letter">US Letter</option>
            </select>
          </Field>
          <Field label="Scale">
            <select bind:value={choices.fitToPage}>
              <option value={false}>True size, tiled if need be</option>
              <option value={true}>Fit to one page</option>
            </select>
          </Field>
        </div>
      {/if}
      {#if offered.includes('decimal')}
        <div class="pair">
          <Field label="Your spreadsheet writes">
            <select bind:value={choices.decimal}>
              <option value="point">2.54, with a decimal point</option>
              <option value="comma">2,54, with a decimal comma</option>
            </select>
          </Field>
        </div>
      {/if}
      {#if offered.includes('mirrored')}
        <Checkbox label="Mirrored, as seen from the underside of the board" bind:checked={choices.mirrored} />
      {/if}
      {#if format === 'json'}
        <p class="muted">
          The file holds the pins and the constraints{hasLayout ? ', and this layout' : ''}.
        </p>
      {/if}
    </div>

    {#if error}<Notice tone="bad">{error}</Notice>{/if}
    {#if saved}
      <Notice tone="good">Saved {saved.name}</Notice>
      <Remarks tone="warn" remarks={saved.warnings} />
    {/if}

    {#snippet footer()}
      <Button onclick={onclose}>{saved ? 'Done' : 'Cancel'}</Button>
      <Button type="submit" variant="primary" {busy}>Export {format?.toUpperCase()}</Button>
    {/snippet}
  </Dialog>
{/if}

<style>
  .formats,
  .pair {
    display: grid;
    grid-template-columns: 1fr 1fr;
    align-items: start;
    gap: 8px;
  }
  .formats label {
    padding: 8px 10px;
    border: 1px solid var(--border-strong);
    border-radius: var(--radius);
    cursor: pointer;
  }
  .formats label:has(:checked) {
    border-color: var(--accent-text);
    background: var(--accent-soft);
  }
  .formats label:has(:disabled) {
    opacity: 0.5;
    cursor: default;
  }
  /* As tall as the most options, so that the formats do not move under the pointer. */
  .roomy {
    min-height: 138px;
  }
</style>
