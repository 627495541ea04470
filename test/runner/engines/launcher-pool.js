import { availableParallelism } from 'node:os';
import { isHeaded } from './display.js';

/** The one server cannot keep up with more. */
const MAX_BROWSERS = 12;

/** Runs a test file in each of several browsers at once. Pages of one browser would take the focus from each other. */
export class LauncherPool {
  #launchers;
  #idle;
  #bySession = new Map();

  /** A test waits for frames about half of the time, so a core has room for two browsers. Each starts when needed. */
  constructor(createLauncher, { perCore = 2 } = {}) {
    // Windows on one display would compete for keys.
    const size = isHeaded ? 1 : Math.min(perCore * availableParallelism(), MAX_BROWSERS);
    const launchers = Array.from({ length: size }, createLauncher);
    this.#launchers = launchers;
    this.#idle = [...launchers];
    this.name = launchers[0].name;
    this.type = launchers[0].type;
    this.concurrency = launchers.length;
  }

  initialize(config, testFiles) {
    for (const launcher of this.#launchers) launcher.initialize?.(config, testFiles);
  }

  startSession(sessionId, url) {
    const launcher = this.#idle.pop();
    this.#bySession.set(sessionId, launcher);
    return launcher.startSession(sessionId, url);
  }

  async stopSession(sessionId) {
    const launcher = this.#bySession.get(sessionId);
    try {
      return await launcher.stopSession(sessionId);
    } finally {
      this.#bySession.delete(sessionId);
      this.#idle.push(launcher);
    }
  }

  isActive(sessionId) {
    return this.#bySession.has(sessionId);
  }

  getBrowserUrl(sessionId) {
    return this.#bySession.get(sessionId).getBrowserUrl(sessionId);
  }

  driverFor(sessionId) {
    // A page that was opened for debugging belongs to the first launcher.
    return (this.#bySession.get(sessionId) ?? this.#launchers[0]).driverFor(sessionId);
  }

  startDebugSession(sessionId, url) {
    return this.#launchers[0].startDebugSession(sessionId, url);
  }

  async stop() {
    await Promise.all(this.#launchers.map((launcher) => launcher.stop()));
  }
}
