<script lang="ts">
  const { title, detail }: { title: string; detail: string } = $props();
</script>

<span class="text">
  <span class="clipped" {title}>{title}</span>
  <span class="clipped muted figure detail" title={detail}>{detail}</span>
</span>

<style>
  .text {
    display: grid;
    flex: 1;
    min-width: 0;
    line-height: 1.35;
  }

  .detail {
    font-size: 11.5px;
  }
</style>
