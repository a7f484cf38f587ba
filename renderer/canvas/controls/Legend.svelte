<!-- What the colours, symbols and marks on the canvas mean. It holds only what is there. -->
<script lang="ts">
  import { NET_PALETTE } from '../../../src/formats/netColors.ts'
  import type { ColorBy } from '../../../src/formats/types.ts'
  import type { Picture } from '../../state/picture.svelte.ts'
  import { MARK_STYLES, type MarkStyle } from '../marks.ts'
  import { ARCH, ARROW, diamond, JUMPER_DASH, ring, square } from '../symbols.ts'

  const { picture }: { picture: Picture } = $props()
  const { scene, colorChoices, colorBy } = $derived(picture)
  const styles = $derived(scene.marks.map(({ name }): MarkStyle => MARK_STYLES[name]))
  const hasChoice = $derived(colorChoices.length > 1)
  const colors = $derived((hasChoice && picture.coloring?.legend) || [])
  // Past that, colours come round again, and a list of them would only cover the wiring.
  const isListed = $derived(colors.length <= NET_PALETTE.length)
  const hasJumpers = $derived(scene.batches.some(({ jumpers }) => jumpers.length > 0))
  const hasStrings = $derived(!!scene.strings?.from.size)
  const hasSymbols = $derived(
    hasJumpers || hasStrings || styles.length + scene.sources.size + scene.splices.size > 0,
  )
  const wordFor = (by: ColorBy): string => (by === 'branch' && picture.hasPixels ? 'string' : by)
</script>

{#if hasChoice || hasSymbols}
  <ul class="floating small" aria-label="Legend">
    {#if hasChoice}
      <li>
        <select aria-label="Colour by" bind:value={() => colorBy, (by) => (picture.wantedColorBy = by)}>
          {#each colorChoices as by (by)}<option value={by}>Colour by {wordFor(by)}</option>{/each}
        </select>
      </li>
    {/if}
    {#each isListed ? colors : [] as { key, name, color } (key)}
      <li>
        <svg viewBox="-7 -8 14 16" style:color aria-hidden="true">
          <path d="M-7 0h14" stroke-width={2.25 * (picture.cableWeights?.get(key) ?? 1.25)} />
        </svg><span class="truncate">{colorBy === 'branch' ? key : name}</span>
      </li>
    {/each}
    {#if !isListed}<li class="muted">{colors.length} in all</li>{/if}
    {#if scene.sources.size > 0}
      <li>
        <svg viewBox="-8 -8 16 16" aria-hidden="true">
          <path d={ring(7)} stroke-width="1.5" /><path class="solid" d={diamond(5)} />
        </svg>Source
      </li>
    {/if}
    {#if hasStrings}
      <li>
        <svg viewBox="-6 -8 28 16" aria-hidden="true">
          <path d="{ring(4.5)}M5 0h17" stroke-width="1.75" /><path
            class="solid"
            d={ARROW}
            transform="translate(14)"
          />
        </svg>Start and direction
      </li>
    {/if}
    {#if scene.splices.size > 0}
      <li><svg viewBox="-4 -8 8 16" aria-hidden="true"><path class="solid" d={square(4)} /></svg>Splice</li>
    {/if}
    {#if hasJumpers}
      <li>
        <svg viewBox="-18 -8 36 16" stroke-width="1.75" aria-hidden="true">
          <path d="M-18 0h11M18 0H7" stroke-dasharray={JUMPER_DASH.join(' ')} /><path d={ARCH} />
        </svg>Jumper
      </li>
    {/if}
    {#each styles as { label, color, width, dash, badge } (label)}
      <li>
        <svg viewBox="-15 -8 30 16" style:color="var(--{color})" aria-hidden="true">
          <path d="M-15 0h30" stroke-width={width} stroke-dasharray={dash?.join(' ')} />
          {#if badge}<circle r="7" /><path class="badge" d={badge} />{/if}
        </svg>{label}
      </li>
    {/each}
  </ul>
{/if}

<style>
  ul {
    --control-height: 22px;
    display: flex;
    flex-wrap: wrap;
    gap: 4px 12px;
    padding: 5px 10px;
    pointer-events: none;
  }
  li {
    display: flex;
    align-items: center;
    gap: 5px;
    max-width: 240px;
  }
  select {
    margin-left: -5px;
    pointer-events: auto;
  }
  svg {
    flex: none;
    height: 16px;
    fill: currentColor;
  }
  path {
    fill: none;
    stroke: currentColor;
  }
  .solid {
    fill: currentColor;
    stroke: none;
  }
  .badge {
    stroke: var(--canvas);
    stroke-width: 1.5;
  }
</style>
