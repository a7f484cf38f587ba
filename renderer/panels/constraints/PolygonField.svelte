<script lang="ts">
  import Minus from '@lucide/svelte/icons/minus'
  import Plus from '@lucide/svelte/icons/plus'
  import type { Design, Point } from '../../../src/design/types.ts'
  import { sideMiddles } from '../../canvas/hits.ts'
  import { shownY } from '../../ui/coordinates.ts'
  import CoordinateField from '../../ui/CoordinateField.svelte'
  import IconButton from '../../ui/IconButton.svelte'
  import VirtualList from '../../ui/VirtualList.svelte'

  const {
    label,
    design,
    value,
    onchange,
  }: { label: string; design: Design; value: Point[]; onchange(polygon: Point[]): void } = $props()
  const ROW_HEIGHT = 32
</script>

<div class="corners" style:height="{Math.min(4.5, value.length) * ROW_HEIGHT + 20}px">
  <span class="muted small">{label}, as X and Y in {design.units}</span>
  <VirtualList {label} items={value} rowHeight={ROW_HEIGHT}>
    {#snippet row(corner, i)}
      <div class="row">
        {#each ['X', 'Y'] as axis, a (axis)}
          <CoordinateField
            label="Corner {i + 1} {axis}"
            hideLabel
            unit={design.units}
            hideUnit
            value={a === 0 ? corner[0] : shownY(design, corner[1])}
            onchange={(to) =>
              onchange(value.with(i, a === 0 ? [to, corner[1]] : [corner[0], shownY(design, to)]))}
          />
        {/each}
        <IconButton
          icon={Plus}
          label="Add a corner after {i + 1}"
          onclick={() => onchange(value.toSpliced(i + 1, 0, sideMiddles(value)[i]))}
        />
        <IconButton
          icon={Minus}
          label="Remove corner {i + 1}"
          disabled={value.length <= 3}
          onclick={() => onchange(value.toSpliced(i, 1))}
        />
      </div>
    {/snippet}
  </VirtualList>
</div>

<style>
  .corners {
    display: flex;
    flex: none;
    flex-direction: column;
    gap: 2px;
  }
  .row {
    align-items: flex-start;
    gap: 2px;
  }
  .row :global(input) {
    padding: 0 4px;
    font-size: var(--font-small);
  }
</style>
