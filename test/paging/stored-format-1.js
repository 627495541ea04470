// A database as version 1 of the stored format left it. Users have these on disk: never edit this file, add another.
export function writeFormat1(name) {
  return new Promise((resolve, reject) => {
    const request = indexedDB.open(name, 1);
    request.onupgradeneeded = () => {
      const lists = request.result.createObjectStore('lists', { keyPath: 'name' });
      const items = request.result.createObjectStore('items', { keyPath: ['list', 'position'] });
      items.createIndex('key', ['list', 'key']);
      lists.put({
        name: 'feed',
        version: 0,
        revision: '1700000000000-k3x9q',
        refreshedAt: 1700000000000,
        pageSize: 10,
        start: -1,
        end: 2,
        prevKey: null,
        nextKey: 2,
      });
      items.put({ list: 'feed', position: -1, item: { pinned: true } });
      items.put({ list: 'feed', position: 0, key: 0, item: { id: 0 } });
      items.put({ list: 'feed', position: 1, key: 1, item: { id: 1 } });
    };
    request.onsuccess = () => resolve(request.result.close());
    request.onerror = () => reject(request.error);
  });
}
