<!-- A search may take very long to prove that there is no layout. A way out need not wait for that. -->
<script lang="ts">
  import type { Client } from '../../../src/api.ts'
  import type { Design } from '../../../src/design/types.ts'
  import type { DesignRemedy } from '../../../src/diagnosis/types.ts'
  import DesignRemedies from './DesignRemedies.svelte'
  import { FIRST_SECONDS, inquiryAbout } from './inquiry.svelte.ts'

  interface Props {
    client: Client
    design: Design
    onchange(remedy: DesignRemedy): void
  }
  const { client, design, onchange }: Props = $props()
  const inquiry = inquiryAbout(
    () => design,
    (asked, seconds) => client.designRemedies(asked, seconds),
  )
  const remedies = $derived(inquiry().answer ?? [])

  // It shares the processor with the search, and has no button for more time, so it tries once more by itself.
  $effect(() => {
    const { answer, seconds } = inquiry()
    if (answer?.length === 0 && seconds === FIRST_SECONDS) inquiry().askLonger()
  })
</script>

{#if remedies.length > 0}
  <div class="section">
    <h2>No need to wait</h2>
    <DesignRemedies {remedies} onapply={onchange} />
  </div>
{/if}
