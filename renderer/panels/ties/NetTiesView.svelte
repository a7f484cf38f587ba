<script lang="ts">
  import { onMount, tick, untrack } from 'svelte'
  import { termsOf } from '../../../src/design/claims.ts'
  import { sameWires } from '../../../src/design/edits/wires.ts'
  import type { Layout } from '../../../src/design/types.ts'
  import { capitalize, plural } from '../../../src/board/wording.ts'
  import { costText } from '../../../src/design/figures.ts'
  import type { NetTies } from '../../../src/ties/types.ts'
  import Button from '../../ui/Button.svelte'
  import { messageOf } from '../../ui/messageOf.ts'
  import Notice from '../../ui/Notice.svelte'
  import Spinner from '../../ui/Spinner.svelte'
  import { excess } from '../layouts/measures.ts'
  import CountValue from './CountValue.svelte'
  import { netCost } from './netCost.ts'
  import type { TiesProps } from './props.ts'
  import TieBrowser from './TieBrowser.svelte'
  import { TiePager } from './tiePager.svelte.ts'

  interface Props extends TiesProps {
    net: string
    /** The design has other nets with wires. */
    amongOthers: boolean
  }
  const { client, design, base, net, amongOthers, onhighlight, onshow, onchoose }: Props = $props()

  let ties = $state.raw<NetTies>()
  let problem = $state<string>()
  let pager = $state.raw<TiePager>()
  let chosen = $state.raw<{ number: number; layout: Layout }>()
  let section = $state<HTMLElement>()

  const { best, measure } = $derived(termsOf(design))
  const least = $derived(ties?.leastCost ?? ties?.shortestLength)
  const inLayout = $derived(base && netCost(design, base, net))
  // The counts ignore some constraints, so only a valid layout in hand shows that their cost can be had.
  const isReached = $derived(
    !!pager?.layouts.length || (inLayout !== undefined && excess(inLayout, least ?? 0) === 0),
  )

  onMount(() => {
    client.netTies(design, net).then(
      (found) => (ties = found),
      (error) => (problem = messageOf(error)),
    )
    return () => pager?.stop()
  })

  // The canvas shows one tie, or else what all of them have in common.
  $effect(() => {
    const layout = pager?.current
    const marks = ties && !layout ? { inEvery: ties.inEvery, inSome: ties.inSome } : undefined
    untrack(() => draw(marks, layout))
    return () => draw()
  })

  function draw(marks?: Pick<NetTies, 'inEvery' | 'inSome'>, layout?: Layout): void {
    onhighlight(marks)
    onshow(layout)
  }

  function browse(): void {
    // A cursor holds only for the wires that the other nets had when the listing began.
    const others = amongOthers ? base : undefined
    pager = new TiePager((cursor) => client.tiedLayouts(design, net, { cursor, base: others }))
    chosen = undefined
    void pager.next()
  }

  async function close(): Promise<void> {
    pager?.stop()
    pager = undefined
    await tick()
    section?.querySelector('button')?.focus()
  }

  function choose(layout: Layout): void {
    chosen = { number: pager!.index + 1, layout }
    onchoose(layout)
    void close()
  }
</script>

{#if problem}
  <Notice tone="warn">The ties cannot be shown: {problem}.</Notice>
{:else if !ties}
  <p class="row muted" role="status"><Spinner /> Counting…</p>
{:else if least === undefined}
  <Notice tone="warn">This net has no wiring: {ties.reason}.</Notice>
{:else}
  {#if !isReached && inLayout !== undefined}
    <Notice>
      This net's {measure} in the layout is {costText(inLayout, design)}. The constraints between wires may
      rule out all those at {costText(least, design)}.
    </Notice>
  {/if}
  <dl class="stack">
    <div>
      <dt class="muted small">
        {isReached
          ? `${capitalize(best)} wirings, at ${costText(least, design)}`
          : `Wirings at ${costText(least, design)}, valid or not`}
      </dt>
      <dd data-testid="shortest-count"><CountValue count={ties.shortest} /></dd>
    </div>
    <div>
      <dt class="muted small">Wirings of any {measure}</dt>
      <dd data-testid="wirings-count"><CountValue count={ties.wirings} /></dd>
    </div>
  </dl>
  <ul>
    <li class="row">
      <span class="line every"></span>{plural(ties.inEvery.length, 'wire')} in every tie
    </li>
    <li class="row"><span class="line some"></span>{plural(ties.inSome.length, 'wire')} in only some</li>
  </ul>
  <p class="muted small">
    These counts use only allowed wires, and keep the required ones. They ignore the constraints between
    wires: wires per pin, spacing, crossings, angles and limits from a source.
  </p>
  <section class="stack" aria-label="Ties that meet every constraint" bind:this={section}>
    <h3>Ties that meet every constraint</h3>
    {#if pager}
      <TieBrowser {pager} {amongOthers} onchoose={choose} onclose={close} />
    {:else}
      <Button disabled={amongOthers && !base} onclick={browse}>Look through them</Button>
      {#if chosen && base && sameWires(base.wires, chosen.layout.wires)}<Notice tone="good">
          Tie {chosen.number.toLocaleString('en')} is the chosen layout.
        </Notice>{/if}
    {/if}
    {#if amongOthers}
      <p class="muted small">
        {base || pager
          ? 'The other nets keep their wires.'
          : 'The other nets need a valid layout first: run the search.'}
      </p>
    {/if}
  </section>
{/if}

<style>
  dl,
  dd,
  ul {
    margin: 0;
    padding: 0;
  }
  .line {
    flex: none;
    width: 22px;
  }
  .every {
    border-top: 4px solid var(--good);
  }
  .some {
    border-top: 2px dotted var(--warn);
  }
  section {
    padding-top: 12px;
    border-top: 1px solid var(--border);
  }
</style>
