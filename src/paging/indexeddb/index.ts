export { offlineCache, type OfflineCache, type OfflineCacheOptions } from './offline-cache.js';
