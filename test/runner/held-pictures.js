const RED = '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 1 1"><rect width="1" height="1" fill="red"/></svg>';

const gates = new Map();

function createGate() {
  const gate = {};
  gate.promise = new Promise((resolve) => (gate.resolve = resolve));
  return gate;
}

/** Koa middleware. `/red.svg` is a red picture, and `/red.svg?held=name` comes only after `/release?held=name`. */
export async function heldPictures(context, next) {
  if (!['/red.svg', '/release'].includes(context.path)) return next();
  const { held } = context.query;
  if (!gates.has(held)) gates.set(held, createGate());
  if (context.path === '/release' || !held) gates.get(held).resolve();
  await gates.get(held).promise;
  Object.assign(context, { type: 'image/svg+xml', body: RED });
}
