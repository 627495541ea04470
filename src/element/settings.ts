import { expect, expectOneOf } from '../contract/expect.js';

/** A property that checks what it is given. */
export interface Setting {
  /** Turns a value into the one to keep, or throws a `TypeError`. `null` and `undefined` ask for the default. */
  parse(value: unknown, name: string): unknown;
  readonly attribute?: string;
  /** The attribute follows the property, for style sheets. */
  readonly reflect?: boolean;
  /** It is a boolean attribute, which is true whenever it is present. */
  readonly flag?: boolean;
}

export const anything: Setting = { parse: (value) => value };

export const callback: Setting = {
  parse(value, name): unknown {
    expect(value == null || typeof value === 'function', name, 'a function', value);
    return value ?? undefined;
  },
};

export function text(attribute: string, fallback: string): Setting {
  return {
    attribute,
    parse(value, name): string {
      expect(value == null || typeof value === 'string', name, 'a string', value);
      return value || fallback;
    },
  };
}

/** The first of `choices` is the default. */
export function choice(attribute: string, choices: readonly string[]): Setting {
  return { attribute, reflect: true, parse: (value, name) => expectOneOf(choices, name, value || choices[0]) };
}

export const options: Setting = {
  parse(value, name): unknown {
    expect(value == null || typeof value === 'object', name, 'an object', value);
    return value ?? undefined;
  },
};

/** The most that each of the `gestures` may be. A share of a row must also be above 0. */
const GESTURE_LIMITS: Record<string, number> = {
  longPressDelay: Infinity,
  moveThreshold: 1,
  swipeThreshold: 1,
  swipeVelocity: Infinity,
  autoScrollSpeed: Number.MAX_VALUE,
};

export const gestureSetting: Setting = {
  parse(value, name): unknown {
    const gestures = options.parse(value, name);
    const known = Object.keys(GESTURE_LIMITS);
    for (const [field, number] of Object.entries(gestures ?? {})) {
      expect(known.includes(field), `a field of ${name}`, `one of ${known.join(', ')}`, field);
      const limit = GESTURE_LIMITS[field];
      const isShare = limit === 1;
      const valid =
        number == null || (typeof number === 'number' && (isShare ? number > 0 : number >= 0) && number <= limit);
      expect(valid, `${name}.${field}`, isShare ? 'a number above 0 and up to 1' : 'a number from 0', number);
    }
    return gestures;
  },
};

export const pagerSetting: Setting = {
  parse(value, name): unknown {
    expect(value == null || (typeof value === 'object' && 'loadStates' in value), name, 'a Pager', value);
    return value ?? undefined;
  },
};

/** A number above 0, which may be written with `px` unless it is a count. */
export function amount(attribute: string, kind: 'count' | 'length'): Setting {
  return {
    attribute,
    parse(value, name): number | undefined {
      if (value == null || value === '') return undefined;
      const isCount = kind === 'count';
      const number = Number(isCount ? value : String(value).replace(/px\s*$/i, ''));
      const valid = number > 0 && (isCount ? Number.isInteger(number) : Number.isFinite(number));
      expect(valid, name, isCount ? 'a whole number from 1' : 'a number of px above 0', value);
      return number;
    },
  };
}

/** A space-separated list of any of `choices`. */
export function tokens(attribute: string, choices: readonly string[]): Setting {
  return {
    attribute,
    reflect: true,
    parse(value, name): string {
      expect(value == null || typeof value === 'string', name, `any of ${choices.join(', ')} in a string`, value);
      return (value?.match(/\S+/g) ?? []).map((token) => expectOneOf(choices, name, token)).join(' ');
    },
  };
}

/** Frameworks pass a bare attribute in a template on to the property as an empty string. */
export const isOn = (value: unknown): boolean => value === '' || !!value;

export function flag(attribute: string): Setting {
  return { attribute, reflect: true, flag: true, parse: isOn };
}
