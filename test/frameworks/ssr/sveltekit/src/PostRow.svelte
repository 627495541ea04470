<script>
  const { post } = $props();
  let likes = $state(0);
</script>

<article data-id={post.id}>
  <a href="/post/{post.id}">{post.title}</a>
  <p>{post.text}</p>
  <input aria-label="Reply" />
  <button onclick={(event) => (event.stopPropagation(), likes++)}>{likes}</button>
</article>
