<script lang="ts">
  import { LIMITS } from '../../../src/board/limits.ts'
  import type { Unit } from '../../../src/design/types.ts'
  import NumberField from '../../ui/NumberField.svelte'

  interface Props {
    units: Unit
    slack?: number
    strip?: number
    onchange(changes: { slack?: number; strip?: number }): void
  }
  const { units, slack = 0, strip = 0, onchange }: Props = $props()
  const fields = $derived([
    { name: 'slack', label: 'Slack for each wire', value: slack },
    { name: 'strip', label: 'Strip at each end', value: strip },
  ])
</script>

<div>
  {#each fields as { name, label, value } (name)}
    <NumberField
      {label}
      {value}
      unit={units}
      min={0}
      max={LIMITS.coordinate}
      onchange={(length) => onchange({ [name]: length })}
      onclear={() => onchange({ [name]: 0 })}
    />
  {/each}
</div>

<style>
  div {
    display: grid;
    grid-template-columns: 1fr 1fr;
    align-items: start;
    gap: 8px;
  }
</style>
