<script lang="ts">
  import { type NumberRules, readNumber, writeNumber } from './numberText.ts'
  import TextField from './TextField.svelte'

  interface Props extends NumberRules {
    label: string
    hideLabel?: boolean
    /** Leaves the whole width to the number. */
    hideUnit?: boolean
    inline?: boolean
    placeholder?: string
    warning?: string
    disabled?: boolean
    onfocus?(): void
    value: number | undefined
    /** Called on Enter or on leaving the field, and only with a number that meets the rules. A sentence refuses it. */
    onchange(value: number): unknown
    /** If present, the field may be left empty. */
    onclear?(): unknown
  }
  const { value, onchange, onclear, unit, min, max, integer, hideUnit, ...rest }: Props = $props()

  function oncommit(text: string): string | void {
    const number = readNumber(text, { unit, min, max, integer })
    const outcome =
      onclear && text.trim() === '' ? onclear() : typeof number === 'string' ? number : onchange(number)
    if (typeof outcome === 'string') return outcome
  }
</script>

<TextField
  inputmode="decimal"
  value={writeNumber(value)}
  suffix={rest.inline || hideUnit ? undefined : unit}
  {oncommit}
  {...rest}
/>
