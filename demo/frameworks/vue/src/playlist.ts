export interface Album {
  type: 'album';
  id: string;
  title: string;
}

export interface Track {
  type: 'track';
  id: string;
  title: string;
  length: string;
}

export type Entry = Album | Track;

const moods = ['Quiet', 'Golden', 'Restless', 'Paper', 'Northern', 'Electric', 'Borrowed'];
const things = ['Harbour', 'Morning', 'Satellite', 'Orchard', 'Letters', 'Tide', 'Avenue', 'Lantern', 'Snow'];

/** 1,000 albums of 9 tracks each. */
export function createPlaylist(): Entry[] {
  return Array.from({ length: 10_000 }, (_, at): Entry => {
    if (at % 10 === 0) return { type: 'album', id: `album-${at}`, title: `Album ${at / 10 + 1}` };
    const title = `${moods[at % moods.length]} ${things[at % things.length]}`;
    return { type: 'track', id: `track-${at}`, title, length: `${2 + (at % 4)}:${10 + ((at * 7) % 50)}` };
  });
}
