<script lang="ts">
  import type { Design } from '../../../src/design/types.ts'
  import { formatNumber, plural } from '../../../src/board/wording.ts'
  import { isEnabled } from '../../../src/constraints/kinds.ts'
  import { extentOf } from '../../../src/formats/drawing/view.ts'
  import { netColors, netSizes } from '../../../src/formats/netColors.ts'
  import Figure from '../../ui/Figure.svelte'
  import { placer } from '../../ui/placer.ts'

  const { design }: { design: Design | undefined } = $props()
  const [WIDTH, HEIGHT] = [300, 190]

  interface Sketch extends Record<
    'outline' | 'keepIns' | 'keepOuts' | 'unused' | 'sources' | 'caption',
    string
  > {
    dots: [color: string, path: string][]
  }

  const roughly = (length: number): string => formatNumber(Number(length.toPrecision(5)))

  /** One path for each colour, so that 20,000 pins are still a handful of elements. */
  function sketch(design: Design): Sketch {
    const areas = design.constraints.filter((rule) => 'polygon' in rule)
    const sources = design.pins.filter(({ source }) => source)
    const box = extentOf({
      ...design,
      outline: [...(design.outline ?? []), ...areas.map(({ polygon }) => polygon)],
    })
    const place = placer(box, WIDTH, HEIGHT)
    const colors = netColors(design)
    const dots: Record<string, string> = {}
    for (const { x, y, net = '' } of design.pins) {
      const color = colors.get(net)!
      dots[color] = `${dots[color] ?? ''}M${place([x, y])}h0`
    }
    const nets = [...netSizes(design).values()].filter((size) => size > 1).length
    const size = `${roughly(box.maxX - box.minX)} × ${roughly(box.maxY - box.minY)} ${design.units}`
    const rings = (test: (area: (typeof areas)[number]) => boolean): string =>
      areas
        .filter(test)
        .map(({ polygon }) => `M${polygon.map(place).join('L')}Z`)
        .join('')
    const fed = sources.length > 0 ? `${plural(sources.length, 'source')}, ` : ''
    return {
      keepIns: rings((area) => isEnabled(area) && area.kind === 'keepIn'),
      keepOuts: rings((area) => isEnabled(area) && area.kind === 'keepOut'),
      unused: rings((area) => !isEnabled(area)),
      sources: sources.map(({ x, y }) => `M${place([x, y])}m0 -7l7 7l-7 7l-7 -7z`).join(''),
      dots: Object.entries(dots),
      outline: (design.outline ?? [])
        .map((path) => (path.length > 1 ? `M${path.map(place).join('L')}` : ''))
        .join(''),
      caption: `${plural(design.pins.length, 'pin')}, ${fed}${plural(nets, 'net')} to wire, ${size}`,
    }
  }
  const picture = $derived(design && sketch(design))
  const dotSize = $derived(Math.max(1.2, Math.min(6, 50 / Math.sqrt(design?.pins.length ?? 1))))
</script>

<Figure label="The pins as they are read" width={WIDTH} height={HEIGHT}>
  {#if picture}
    <path class="outline" d={picture.outline} />
    <path class="outline" stroke-dasharray="1 3" d={picture.unused} />
    <path class="keep-in" d={picture.keepIns} />
    <path class="keep-out" d={picture.keepOuts} />
    <path class="source" d={picture.sources} />
    {#each picture.dots as [color, d] (color)}<path {d} stroke={color} stroke-width={dotSize} />{/each}
  {/if}
  {#snippet caption()}<p role="status">{picture?.caption ?? 'No pins are read yet'}</p>{/snippet}
</Figure>

<style>
  .outline {
    stroke: var(--text-muted);
  }
  .keep-in {
    stroke: var(--accent-text);
    stroke-dasharray: 5 3;
  }
  .keep-out {
    stroke: var(--bad);
    fill: var(--bad-soft);
  }
  .source {
    stroke: var(--text);
    stroke-width: 1.5;
  }
</style>
