<script lang="ts">
  import { Board } from '../../../src/board/board.ts'
  import type { Design, Layout, Pin, Point } from '../../../src/design/types.ts'
  import { boxAround } from '../../../src/geometry/box.ts'
  import { wirePath } from '../../../src/routes/layouts.ts'
  import type { SpliceProposal } from '../../../src/splices/types.ts'
  import Figure from '../../ui/Figure.svelte'
  import { placer } from '../../ui/placer.ts'

  const { design, proposal }: { design: Design; proposal: SpliceProposal | undefined } = $props()
  const [WIDTH, HEIGHT] = [518, 270]

  const board = $derived(new Board(proposal?.design ?? design))
  const paths = (layout?: Layout): Point[][] => layout?.wires.map((_, i) => wirePath(board, layout, i)) ?? []
  const before = $derived(paths(proposal?.without?.layout))
  const after = $derived(paths(proposal?.layout))
  const regions = $derived(
    design.constraints.flatMap((rule) => ('polygon' in rule && rule.enabled !== false ? [rule] : [])),
  )

  const box = $derived(
    boxAround([...design.pins.map(({ x, y }): Point => [x, y]), ...[...before, ...after].flat()]),
  )
  const place = $derived(placer(box, WIDTH, HEIGHT))
  // One path for each kind of thing, so that 20,000 pins are still a handful of elements.
  const lines = (all: Point[][], end = ''): string =>
    all.map((path) => `M${path.map(place).join('L')}${end}`).join('')
  const dots = (pins: Pin[]): string => pins.map(({ x, y }) => `M${place([x, y])}h0`).join('')
  const polygons = (kind: string): string =>
    lines(
      regions.filter((rule) => rule.kind === kind).map(({ polygon }) => polygon),
      'Z',
    )
  const size = $derived(Math.max(1.2, Math.min(6, 50 / Math.sqrt(design.pins.length))))
</script>

<Figure label="The wiring with and without the new splices" width={WIDTH} height={HEIGHT}>
  <path class="keep-out" d={polygons('keepOut')} />
  <path class="keep-in" d={polygons('keepIn')} />
  <path class="before" d={lines(before)} stroke-width={size / 4} />
  <path class="after" d={lines(after)} stroke-width={size / 3} />
  <path class="pins" d={dots(design.pins)} stroke-width={size} />
  <path class="splices" d={dots(proposal?.splices ?? [])} stroke-width={size * 1.1} />
  {#snippet caption()}
    <p class="row">
      <svg viewBox="0 0 18 10" aria-hidden="true">
        <path class="splices" d="M9 5h0" stroke-width="6" />
      </svg>New splice
      <svg viewBox="0 0 18 10" aria-hidden="true">
        <path class="after" d="M1 5h16" stroke-width="2" />
      </svg>With splices
      <svg viewBox="0 0 18 10" aria-hidden="true">
        <path class="before" d="M1 5h16" stroke-width="1.5" />
      </svg>Without
    </p>
  {/snippet}
</Figure>

<style>
  p {
    gap: 4px;
  }
  svg {
    width: 18px;
  }
  svg + svg {
    margin-left: 10px;
  }
  .keep-out {
    fill: var(--bad-soft);
  }
  .keep-in {
    stroke: var(--border-strong);
  }
  .before {
    stroke: var(--text-muted);
    stroke-dasharray: 2 4;
  }
  .after {
    stroke: var(--accent-text);
  }
  .pins {
    stroke: var(--text);
  }
  .splices {
    stroke: var(--good);
    stroke-linecap: square;
  }
</style>
