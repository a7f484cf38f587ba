<script lang="ts">
  const { color, edged = false }: { color?: string; edged?: boolean } = $props()
</script>

<i class:edged style:background={color}></i>

<style>
  i {
    display: inline-block;
    flex: none;
    width: 8px;
    height: 8px;
    margin-right: 5px;
    border-radius: 50%;
  }
  /* For a colour that may be that of the panel. */
  .edged {
    box-shadow: 0 0 0 1px var(--text-muted);
  }
</style>
