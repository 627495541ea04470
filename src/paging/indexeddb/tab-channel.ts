/** What has happened to the stored list. */
export type TabMessage = 'replaced' | 'cleared' | 'edited';

/** The channels of the caches that have a pager. They are held here, since nothing else may refer to that pager. */
const inUse = new Set<{ channel: TabChannel }>();

const closeWhenCollected = /* @__PURE__ */ new FinalizationRegistry<BroadcastChannel>((port) => port.close());

/** Connects the caches of one list, in this tab and in others. */
export class TabChannel {
  readonly #name: string;
  readonly #onMessage: (message: TabMessage) => void;
  #port?: BroadcastChannel;

  constructor(name: string, onMessage: (message: TabMessage) => void) {
    this.#name = name;
    this.#onMessage = onMessage;
  }

  post(message: TabMessage): void {
    const port = this.#port ?? new BroadcastChannel(this.#name);
    port.postMessage(message);
    if (!this.#port) port.close();
  }

  /**
   * Starts listening. After the returned function is called, messages still arrive until `close()` or for as long as the
   * app holds the cache, because rows in memory must not miss a clear.
   */
  listen(): () => void {
    this.#open();
    const use = { channel: this };
    inUse.add(use);
    return () => inUse.delete(use);
  }

  close(): void {
    this.#port?.close();
    this.#port = undefined;
  }

  #open(): void {
    if (this.#port) return;
    const port: BroadcastChannel & { unref?(): void } = new BroadcastChannel(this.#name);
    // An open port is never collected, so it must not hold the cache.
    const weak = new WeakRef(this);
    port.onmessage = ({ data }) => {
      const channel = weak.deref();
      if (channel) channel.#onMessage(data);
    };
    closeWhenCollected.register(this, port);
    // In Node, it would also keep the process from ending.
    port.unref?.();
    this.#port = port;
  }
}
