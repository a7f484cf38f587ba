<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus'
  import Sliders from '@lucide/svelte/icons/sliders-horizontal'
  import { isEnabled, KINDS } from '../../../src/constraints/kinds.ts'
  import { polygonAt, setField } from '../../../src/design/edits/constraints.ts'
  import { DAISY_CHAIN } from '../../../src/design/edits/newConstraint.ts'
  import type { Constraint } from '../../../src/design/types.ts'
  import { createConstraint } from '../../commands/editing.ts'
  import type { App } from '../../state/app.svelte.ts'
  import type { CanvasState } from '../../state/canvas.svelte.ts'
  import Button from '../../ui/Button.svelte'
  import EmptyState from '../../ui/EmptyState.svelte'
  import { below } from '../../ui/menu.ts'
  import VirtualList from '../../ui/VirtualList.svelte'
  import { KIND_ICONS } from './kindIcons.ts'
  import Offers from './Offers.svelte'
  import { rowText } from './rowText.ts'

  const { app, canvas }: { app: App; canvas: CanvasState } = $props()
  const { design, selection } = $derived(canvas.doc)
  const MENU = 'Add a constraint'
  const COMMON = [
    { rule: DAISY_CHAIN, label: 'Daisy chain' },
    { rule: { kind: 'noCrossings' }, label: 'No crossings' },
  ] as const

  /** About what fits on one line of a row. */
  const LINE_LETTERS = 32
  const describe = (constraint: Constraint): string => rowText(constraint, design)
  const needsTwoLines = $derived(
    design.constraints.slice(0, 100).some((rule) => describe(rule).length > LINE_LETTERS),
  )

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

  function setEnabled(index: number, box: HTMLInputElement): void {
    const on = box.checked
    canvas.edit(`Switch a constraint ${on ? 'on' : 'off'}`, (design) =>
      setField(design, index, 'enabled', on ? undefined : false),
    )
    // The edit may have been refused.
    box.checked = isEnabled(design.constraints[index])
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
  <Offers {canvas} />
</div>
{#if design.constraints.length === 0}
  <EmptyState icon={Sliders} title="No constraints yet">
    <p>Wires may branch and cross freely. Many jobs start with one of these.</p>
    <div class="common row">
      {#each COMMON as { rule, label } (label)}
        <Button onclick={() => createConstraint(canvas, rule.kind, rule)}>{label}</Button>
      {/each}
    </div>
  </EmptyState>
{:else}
  <VirtualList
    label="Constraints"
    items={design.constraints}
    rowHeight={needsTwoLines ? 60 : 48}
    reveal={selection.constraint}
  >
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
            <span class="about muted small">{describe(constraint)}</span>
          </span>
        </button>
        <input
          type="checkbox"
          role="switch"
          aria-label={title}
          checked={isEnabled(constraint)}
          onchange={(event) => setEnabled(index, event.currentTarget)}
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
  .about {
    display: -webkit-box;
    overflow: hidden;
    line-height: 1.25;
    overflow-wrap: anywhere;
    -webkit-box-orient: vertical;
    -webkit-line-clamp: 2;
    line-clamp: 2;
  }
  .off .title {
    color: var(--text-muted);
    text-decoration: line-through;
  }
</style>
