/** Hands the commands of `test/support/input.js` to the driver of the engine that runs the test. */
export function inputPlugin() {
  return {
    name: 'real-input',
    async executeCommand({ command, payload, session }) {
      if (command !== 'real-input') return undefined;
      const driver = await session.browser.driverFor(session.id);
      if (!driver[payload.action]) {
        throw new Error(`The ${session.browser.name} driver has no ${payload.action}. Check \`can\` first.`);
      }
      // The runner takes a missing result to mean that no plugin knew the command.
      return (await driver[payload.action](...payload.args)) ?? true;
    },
  };
}
