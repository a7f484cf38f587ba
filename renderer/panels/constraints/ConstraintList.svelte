<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus'
  import Sliders from '@lucide/svelte/icons/sliders-horizontal'
  import { describeConstraint, fieldsOf, isEnabled, KINDS } from '../../../src/constraints/kinds.ts'
  import { polygonAt, setField } from '../../../src/design/edits/constraints.ts'
  import type { Constraint } from '../../../src/design/types.ts'
  import { listNames } from '../../../src/board/wording.ts'
  import { createConstraint } from '../../commands/editing.ts'
  import type { App } from '../../state/app.svelte.ts'
  import type { CanvasState } from '../../state/canvas.svelte.ts'
  import Button from '../../ui/Button.svelte'
  import EmptyState from '../../ui/EmptyState.svelte'
  import { netName } from '../../ui/figures.ts'
  import { below } from '../../ui/menu.ts'
  import VirtualList from '../../ui/VirtualList.svelte'
  import { KIND_ICONS } from './kindIcons.ts'

  const { app, canvas }: { app: App; canvas: CanvasState } = $props()
  const { design, selection } = $derived(canvas.doc)
  const MENU = 'Add a constraint'
  const COMMON = [
    { kind: 'maxDegree', label: 'Daisy chain' },
    { kind: 'noCrossings', label: 'No crossings' },
  ] as const

  function toggleMenu(button: Element): void {
    const items = Object.values(KINDS).map(({ kind, title, help }) => ({
      label: title,
      help,
      icon: KIND_ICONS[kind],
      run: () => createConstraint(canvas, kind),
    }))
    app.menu = app.menu ? undefined : { label: MENU, items, at: below(button) }
  }

  function select(index: number): void {
    canvas.doc.selection = { pins: selection.pins, constraint: index }
    const polygon = polygonAt(design, index)
    if (!polygon) return
    canvas.finish()
    canvas.reveal(polygon[0])
  }

  function setEnabled(index: number, on: boolean): void {
    canvas.edit(`Switch a constraint ${on ? 'on' : 'off'}`, (design) =>
      setField(design, index, 'enabled', on ? undefined : false),
    )
  }

  function describe(constraint: Constraint): string {
    const isScoped = fieldsOf(constraint).some(({ type }) => type === 'nets')
    const words = describeConstraint({ ...constraint, name: undefined }, design.units)
    // These would only repeat their titles.
    if ('wires' in constraint && constraint.wires.length === 0) return 'None yet'
    if (constraint.kind === 'noCrossings' && !isScoped) return 'On all nets'
    if (constraint.kind === 'keepOut') {
      return `${constraint.polygon.length} corners, on ${constraint.nets ? listNames(constraint.nets.map(netName)) : 'all nets'}`
    }
    return words[0].toUpperCase() + words.slice(1)
  }
</script>

<div class="section">
  <Button
    icon={Plus}
    aria-haspopup="menu"
    aria-expanded={app.menu?.label === MENU}
    onclick={(event) => toggleMenu(event.currentTarget)}
  >
    {MENU}
  </Button>
</div>
{#if design.constraints.length === 0}
  <EmptyState icon={Sliders} title="No constraints yet">
    <p>Wires may branch and cross freely. Many jobs start with one of these.</p>
    <div class="common row">
      {#each COMMON as { kind, label } (kind)}
        <Button onclick={() => createConstraint(canvas, kind)}>{label}</Button>
      {/each}
    </div>
  </EmptyState>
{:else}
  <VirtualList label="Constraints" items={design.constraints} rowHeight={48} reveal={selection.constraint}>
    {#snippet row(constraint, index)}
      {@const Glyph = KIND_ICONS[constraint.kind]}
      {@const title = constraint.name || KINDS[constraint.kind].title}
      {@const selected = selection.constraint === index}
      <div class="item row" class:selected class:off={!isEnabled(constraint)}>
        <button
          class="grow row"
          aria-current={selected}
          title={describe(constraint)}
          onclick={() => select(index)}
        >
          <span class="icon muted"><Glyph size={16} /></span>
          <span class="words grow">
            <span class="title truncate">{title}</span>
            <span class="muted small truncate">{describe(constraint)}</span>
          </span>
        </button>
        <input
          type="checkbox"
          role="switch"
          aria-label={title}
          checked={isEnabled(constraint)}
          onchange={(event) => setEnabled(index, event.currentTarget.checked)}
        />
      </div>
    {/snippet}
  </VirtualList>
{/if}

<style>
  .common {
    margin-top: 8px;
    color: var(--text);
  }
  .item {
    padding-right: 12px;
  }
  button {
    align-self: stretch;
    gap: 10px;
    padding-left: 13px;
  }
  .icon,
  .words {
    display: grid;
  }
  .title {
    font-weight: 500;
  }
  .off .title {
    color: var(--text-muted);
    text-decoration: line-through;
  }
</style>
