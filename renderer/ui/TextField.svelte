<script lang="ts">
  import type { HTMLInputAttributes } from 'svelte/elements'

  interface Props extends Omit<HTMLInputAttributes, 'value'> {
    label: string
    /** The label is for screen readers alone. */
    hideLabel?: boolean
    /** Borderless until it is pointed at, for a table's cell or a title. */
    inline?: boolean
    value: string
    suffix?: string
    /** A remark on a value that was accepted. */
    warning?: string
    /** Takes the text on Enter, on leaving the field, or from a suggestion. Returns a sentence to refuse it. */
    oncommit(text: string): string | void
  }
  const {
    label,
    hideLabel = false,
    inline = false,
    value,
    suffix,
    warning,
    oncommit,
    ...rest
  }: Props = $props()
  const id = $props.id()
  let draft = $state<string>()
  let fault = $state<string>()

  function commit(): void {
    if (draft === undefined) return
    fault = (draft !== value && oncommit(draft)) || undefined
    if (!fault) draft = undefined
  }

  function onkeydown(event: KeyboardEvent): void {
    if (event.key === 'Enter') {
      commit()
      if (fault) event.preventDefault()
    } else if (event.key === 'Escape' && draft !== undefined) {
      draft = fault = undefined
      event.preventDefault()
      event.stopPropagation()
    }
  }
</script>

<div class="field" class:inline>
  <label for={id} class={hideLabel ? 'visually-hidden' : 'muted small'}>{label}</label>
  <div class="box">
    <input
      {id}
      autocomplete="off"
      spellcheck="false"
      aria-invalid={fault !== undefined}
      aria-describedby={(fault ?? warning) && `${id}-remark`}
      style:padding-right={suffix && `${suffix.length + 2.5}ch`}
      bind:value={() => draft ?? value, (text) => (draft = text)}
      {@attach (input) => input.setCustomValidity(fault ?? '')}
      onchange={commit}
      onblur={commit}
      {onkeydown}
      {...rest}
    />
    {#if suffix}<span class="suffix muted small" aria-hidden="true">{suffix}</span>{/if}
  </div>
  {#if fault}
    <p id="{id}-remark" class="small" role="alert">{fault}</p>
  {:else if warning}
    <p id="{id}-remark" class="small warning" role="status">{warning}</p>
  {/if}
</div>

<style>
  .field {
    position: relative;
    display: flex;
    flex-direction: column;
    gap: 3px;
    min-width: 0;
  }
  :global(.row) > .field {
    flex: 1;
    align-self: flex-start;
  }
  .box {
    position: relative;
    display: flex;
    align-items: center;
  }
  input {
    width: 100%;
    text-align: inherit;
    text-overflow: ellipsis;
  }
  input[inputmode] {
    font-variant-numeric: tabular-nums;
  }
  .suffix {
    position: absolute;
    right: 8px;
    pointer-events: none;
  }
  p {
    color: var(--bad);
  }
  .warning {
    color: var(--warn);
  }
  .inline input:not(:hover, :focus, [aria-invalid='true']) {
    border-color: transparent;
    background: none;
  }
  .inline p {
    position: absolute;
    top: 100%;
    z-index: 5;
    width: 140px;
    padding: 4px 8px;
    border-radius: var(--radius);
    background: var(--bad-soft);
    box-shadow: var(--shadow-small);
    text-align: left;
  }
</style>
