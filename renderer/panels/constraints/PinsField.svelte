<script lang="ts">
  import { plural } from '../../../src/board/wording.ts'
  import Button from '../../ui/Button.svelte'
  import Chips from '../../ui/Chips.svelte'
  import NameField from '../../ui/NameField.svelte'

  interface Props {
    label: string
    ids: string[]
    selected: ReadonlySet<string>
    value: string[] | undefined
    onchange(ids: string[] | undefined): void
  }
  const { label, ids, selected, value, onchange }: Props = $props()
  const listed = $derived(new Set(value))
  const addable = $derived([...selected].filter((id) => !listed.has(id)))

  function add(id: string): string | void {
    if (!ids.includes(id)) return `There is no pin ${id}.`
    if (!listed.has(id)) onchange([...listed, id])
  }

  function remove(index: number): void {
    onchange(listed.size > 1 ? [...listed].filter((_, i) => i !== index) : undefined)
  }
</script>

<div class="list-field">
  <NameField {label} names={ids} placeholder={value ? 'Add a pin…' : 'All pins'} value="" oncommit={add} />
  <Chips names={[...listed]} onremove={remove} />
  {#if addable.length > 0}
    <Button onclick={() => onchange([...listed, ...addable])}>
      {value ? 'Add' : 'Only'}
      {addable.length === 1 ? 'the selected pin' : `the ${plural(addable.length, 'selected pin')}`}
    </Button>
  {/if}
</div>
