import { ReactiveElement } from '@lit/reactive-element';
import type { Setting } from './settings.js';

/**
 * A Lit element whose properties refuse a bad value at once, and so keep the one they had. Lit's own declarations
 * store first, and replay values from before the upgrade over any that were assigned since.
 */
export abstract class SettingsElement extends ReactiveElement {
  /** @internal */
  static settings: Readonly<Record<string, Setting>> = {};
  readonly #values = new Map<string, unknown>();
  #reflecting = false;

  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, ...Object.values(this.settings).flatMap(({ attribute }) => attribute ?? [])];
  }

  /** @internal Adds to the settings of the class that it is called on. */
  protected static defineSettings(settings: Record<string, Setting>): void {
    this.settings = { ...this.settings, ...settings };
    for (const [name, setting] of Object.entries(settings)) {
      const initial = setting.parse(undefined, name);
      Object.defineProperty(this.prototype, name, {
        configurable: true,
        get(this: SettingsElement): unknown {
          return this.#values.has(name) ? this.#values.get(name) : initial;
        },
        set(this: SettingsElement, value: unknown): void {
          this.#assign(name, setting, value);
          if (setting.reflect) this.#reflect(name, setting);
        },
      });
    }
  }

  get #settings(): [string, Setting][] {
    return Object.entries((this.constructor as typeof SettingsElement).settings);
  }

  override attributeChangedCallback(attribute: string, old: string | null, value: string | null): void {
    super.attributeChangedCallback(attribute, old, value);
    const [name, setting] = this.#settings.find(([, each]) => each.attribute === attribute) ?? [];
    if (!name || !setting || this.#reflecting) return;
    try {
      this.#assign(name, setting, setting.flag ? value !== null : value);
    } catch (error) {
      this.#assign(name, setting, undefined);
      this.settingRefused(`the ${attribute} attribute`, error);
    }
  }

  /** @internal Runs as soon as a value has changed. */
  protected abstract settingChanged(name: string): void;

  /** @internal Reports a bad value that no caller could catch an exception for, such as an attribute's. */
  protected abstract settingRefused(what: string, error: unknown): void;

  /** @internal Takes over the properties of `prototype` that were assigned before the element was upgraded. */
  protected adoptEarlyValues(prototype: object): void {
    for (const name of Object.keys(this)) {
      if (!Object.getOwnPropertyDescriptor(prototype, name)?.set) continue;
      const value: unknown = Reflect.get(this, name);
      Reflect.deleteProperty(this, name);
      try {
        Reflect.set(this, name, value);
      } catch (error) {
        this.settingRefused(`setting ${name}`, error);
      }
    }
  }

  #assign(name: string, setting: Setting, value: unknown): void {
    const parsed = setting.parse(value, name);
    if (Object.is(parsed, Reflect.get(this, name))) return;
    this.#values.set(name, parsed);
    this.settingChanged(name);
    this.requestUpdate();
  }

  #reflect(name: string, { attribute }: Setting): void {
    const value: unknown = Reflect.get(this, name);
    this.#reflecting = true;
    if (typeof value === 'string' && value) this.setAttribute(attribute!, value);
    else this.toggleAttribute(attribute!, value === true);
    this.#reflecting = false;
  }
}
