<script>
  import '../feed.css';

  const { children } = $props();
</script>

{@render children()}
