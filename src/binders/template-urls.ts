import { HOLE } from './interpolation.js';

/** Attributes that hold URLs. The last four belong to SVG animations, which can set an `href`. */
const URL_ATTRIBUTE =
  /^(href|src|(image)?srcset|action|formaction|data|poster|ping|cite|background|to|from|by|values)$/;

/** On a custom element the other names mean whatever its author likes, and mostly hold text. */
const CUSTOM_URL_ATTRIBUTE = /^(href|src|action|formaction|to)$/;

/**
 * These elements treat any `data:` URL as media. On other elements, any type but a bitmap could be a document with
 * scripts.
 */
const MEDIA_ELEMENT = /^(img|image|audio|video|source|track)$/;
const SCRIPT_URL = /^(java|vb)script:/i;
const DOCUMENT_URL = /^data:(?!image\/(avif|gif|jpeg|png|webp)[;,])/i;

/** One entry of a `srcset`: a URL, and then commas or a descriptor such as `2x`. */
const CANDIDATE = /([^\t\n\f\r ,][^\t\n\f\r ]*)(?:(?<=,)|(?:\([^)]*\)?|[^,(])*)/g;

type UrlCheck = (url: string) => boolean;

/** For an attribute that holds URLs, returns the test that its text must pass once `template` is filled in. */
export function urlAttributeCheck({ localName }: Element, attribute: string, template: string): UrlCheck | undefined {
  if (!(localName.includes('-') ? CUSTOM_URL_ATTRIBUTE : URL_ATTRIBUTE).test(attribute)) return undefined;
  const isMedia = MEDIA_ELEMENT.test(localName) || attribute.endsWith('srcset');
  const runsScript = (url: string): boolean => SCRIPT_URL.test(url) || (!isMedia && DOCUMENT_URL.test(url));
  const places = urlsIn(attribute, template).map(placeCheck);
  return (text) =>
    urlsIn(attribute, text).every((url) => !runsScript(visible(url)) && places.some((isAt) => isAt(url)));
}

/**
 * Returns a test of whether a URL is still on the host and in the folder that `template` names. One that starts with a
 * binding names neither, and nor does one such as `mailto:`.
 */
export function placeCheck(template: string): UrlCheck {
  const written = visible(template);
  const [start] = written.split(HOLE);
  if (!start || /^[a-z]+:(?!\/)/i.test(written)) return () => true;
  // A binding straight after a host's name, as in `https://example.com{{path}}`, is where the path begins.
  const name = hostOf(written).replace(/(?<=\w)\uffff+$/, '');
  const host = new RegExp(`^${name.replace(/\W/g, (sign) => (sign === HOLE ? '[^@]*' : `\\${sign}`))}$`);
  const climbs = climbsOf(written);
  return (text) => {
    const url = visible(text);
    return url.startsWith(start) && host.test(hostOf(url)) && climbsOf(url) <= climbs;
  };
}

function urlsIn(attribute: string, text: string): string[] {
  if (attribute.endsWith('srcset')) return [...text.matchAll(CANDIDATE)].map(([, url]) => url);
  if (attribute === 'ping') return text.match(/\S+/g) ?? [];
  return attribute === 'values' ? text.split(';') : [text];
}

/** Browsers skip spaces and control characters in several places of a URL, so the checks skip them everywhere. */
function visible(url: string): string {
  return url.replace(/[^!-\uffff]/g, '');
}

/** It is empty for a URL on the page's own host. Browsers read a backslash as a slash. */
function hostOf(url: string): string {
  return /^(?:[^/\\?#]*:)?[/\\]{2,}([^/\\?#]*)/.exec(url)?.[1] ?? '';
}

/** The number of `..` segments in a URL's path. */
function climbsOf(url: string): number {
  return url.split(/[?#]/, 1)[0].match(/(^|[/\\])(\.|%2e){2}(?=[/\\]|$)/gi)?.length ?? 0;
}
