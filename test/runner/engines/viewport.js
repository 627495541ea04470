export const viewport = { width: 900, height: 900 };
