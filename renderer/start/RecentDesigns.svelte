<script lang="ts">
  import BadgeCheck from '@lucide/svelte/icons/badge-check'
  import CircleDashed from '@lucide/svelte/icons/circle-dashed'
  import CirclePause from '@lucide/svelte/icons/circle-pause'
  import CircleX from '@lucide/svelte/icons/circle-x'
  import Copy from '@lucide/svelte/icons/copy'
  import Ellipsis from '@lucide/svelte/icons/ellipsis'
  import Pencil from '@lucide/svelte/icons/pencil'
  import Trash from '@lucide/svelte/icons/trash'
  import type { SessionSummary } from '../../src/api.ts'
  import { plural } from '../../src/board/wording.ts'
  import { lengthText, moneyFigure } from '../../src/design/figures.ts'
  import { storedStatusWords } from '../panels/search/verdict.ts'
  import type { App } from '../state/app.svelte.ts'
  import Button from '../ui/Button.svelte'
  import Dialog from '../ui/Dialog.svelte'
  import Field from '../ui/Field.svelte'
  import { agoText } from '../ui/figures.ts'
  import IconButton from '../ui/IconButton.svelte'
  import { below } from '../ui/menu.ts'
  import Spinner from '../ui/Spinner.svelte'
  import Card from './Card.svelte'

  const { app, sessions, onchange }: { app: App; sessions: SessionSummary[]; onchange(): void } = $props()
  const { client, toasts } = $derived(app)
  const ICONS = { optimal: BadgeCheck, feasible: CirclePause, infeasible: CircleX, unknown: CirclePause }
  let renaming = $state<{ session: string; name: string }>()

  async function change(task: () => Promise<unknown>): Promise<void> {
    await toasts.attempt(task)
    onchange()
  }

  async function remove({ session, name }: SessionSummary): Promise<void> {
    await client.deleteSession(session)
    const action = { label: 'Undo', run: () => change(() => client.restoreSession(session)) }
    toasts.show({ tone: 'info', text: `Deleted “${name}”.`, action })
  }

  function rename(): void {
    const { session, name } = renaming!
    renaming = undefined
    void change(() => client.renameSession(session, name.trim()))
  }

  function openMenu(summary: SessionSummary, button: Element): void {
    const { session, name } = summary
    const items = [
      { label: 'Rename', icon: Pencil, run: () => (renaming = { session, name }) },
      { label: 'Duplicate', icon: Copy, run: () => change(() => client.duplicateSession(session)) },
      { label: 'Delete', icon: Trash, startsGroup: true, run: () => change(() => remove(summary)) },
    ]
    app.menu = { label: name, items, at: below(button) }
  }
</script>

<ul class="cards" aria-label="Recent designs">
  {#each sessions as summary (summary.session)}
    {@const { session, name, thumbnail, status, searched, running, bestLength } = summary}
    {@const Glyph = searched ? ICONS[status] : CircleDashed}
    <Card {name} {thumbnail} onopen={() => app.openSession(session)}>
      <span class="status row small {status}">
        {#if running}<Spinner />{:else}<Glyph size={14} />{/if}
        <span class="truncate">
          {running ? 'Searching…' : searched ? storedStatusWords(summary) : 'Not searched yet'}
        </span>
      </span>
      <span class="muted small truncate">
        {plural(summary.pins, 'pin')}{bestLength === undefined
          ? ''
          : ` · ${lengthText(bestLength, summary.units)}`} · {agoText(summary.updated)}
      </span>
      {#if summary.bestCost !== undefined}<span class="muted small truncate">
          Cost {summary.costUnit
            ? lengthText(summary.bestCost, summary.costUnit)
            : moneyFigure(summary.bestCost)}
        </span>{/if}
      {#snippet corner()}
        <IconButton
          icon={Ellipsis}
          label="Actions for {name}"
          aria-haspopup="menu"
          onclick={(event) => openMenu(summary, event.currentTarget)}
        />
      {/snippet}
    </Card>
  {/each}
</ul>

{#if renaming}
  <Dialog title="Rename the design" width={380} onclose={() => (renaming = undefined)} onsubmit={rename}>
    <Field label="Name"><input required pattern=".*\S.*" bind:value={renaming.name} /></Field>
    {#snippet footer()}
      <Button onclick={() => (renaming = undefined)}>Cancel</Button>
      <Button variant="primary" type="submit">Rename</Button>
    {/snippet}
  </Dialog>
{/if}

<style>
  .status {
    gap: 5px;
    color: var(--text-muted);
  }
  .optimal {
    color: var(--good);
  }
  .infeasible {
    color: var(--bad);
  }
</style>
