// What the recipes take from the app around them. The test answers the requests.
export interface Post {
  id: number;
  title: string;
}

export const posts: Post[] = Array.from({ length: 10_000 }, (_, id) => ({ id, title: `Post ${id}` }));

export async function fetchPosts(cursor: number): Promise<{ posts: Post[]; next: number | null }> {
  const response = await fetch(`/api/posts?cursor=${cursor}`);
  if (!response.ok) throw new Error(`The server said ${response.status}`);
  return response.json();
}
