<script lang="ts">
  import type { ComponentProps } from 'svelte'
  import { LIMITS } from '../../src/board/limits.ts'
  import NumberField from './NumberField.svelte'

  const props: ComponentProps<typeof NumberField> = $props()
</script>

<NumberField min={-LIMITS.coordinate} max={LIMITS.coordinate} {...props} />
