/**
 * Whether this is desktop Linux or BSD, where the screen reader is Orca. ChromeOS calls itself X11 too. So does Android
 * when it asks for desktop sites, but its `platform` still begins with "Linux armv".
 */
export function isOrcaPlatform(): boolean {
  return /X11; (?!CrOS)/.test(navigator.userAgent) && !/armv/.test(navigator.platform);
}
