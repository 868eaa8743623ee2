<script lang="ts">
  interface Props {
    size?: number;
    /** Leave it out where text beside the spinner says what is going on. */
    label?: string;
  }

  const { size = 14, label }: Props = $props();
</script>

<span
  class="spinner"
  role={label ? 'status' : undefined}
  aria-label={label}
  style:width="{size}px"
  style:height="{size}px"
></span>

<style>
  .spinner {
    display: inline-block;
    flex: none;
    border: 1.5px solid color-mix(in srgb, currentColor 25%, transparent);
    border-top-color: currentColor;
    border-radius: 50%;
    animation: turn 0.9s linear infinite;
  }

  @keyframes turn {
    to {
      rotate: 1turn;
    }
  }
</style>
