<!-- A pin's own limit, which says so when a lower one from elsewhere overrides it. -->
<script lang="ts">
  import type { OtherLimit } from '../../../src/design/edits/otherLimits.ts'
  import NumberField from '../../ui/NumberField.svelte'

  interface Props {
    label: string
    /** Of each of the pins. */
    limits: (number | undefined)[]
    other?: OtherLimit
    min: number
    onchange(most?: number): string | void
  }
  const { label, limits, other, min, onchange }: Props = $props()
  const isMixed = $derived(limits.some((limit) => limit !== limits[0]))
  const value = $derived(isMixed ? undefined : limits[0])
  const overridden = $derived(other && value !== undefined && other.most < value)
</script>

<NumberField
  {label}
  integer
  {min}
  placeholder={isMixed ? 'Several' : other ? `Up to ${other.most}` : 'No limit'}
  warning={overridden ? `${other!.by} allows only ${other!.most}.` : undefined}
  {value}
  {onchange}
  onclear={onchange}
/>
