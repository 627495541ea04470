// Follows the tutorial's instructions as a reader would. It runs in Node and in the browser.
const INSTRUCTION_OR_STEP = /^(.*):\n\n```(?:html|css|js)\n([^]*?)^```$|^## (\d+)\./gm;

/** Matches an element from its start tag, such as `<div class="message">`, to the next end tag of its name. */
const elementLike = (tag) => new RegExp(`${tag.slice(0, -1)}[^]*?</${/\w[\w-]*/.exec(tag)}>`);

/** The wording of each instruction, with what it makes of the file. The file's name comes last. */
const INSTRUCTIONS = [
  [/^(?:Create|Replace) `(\S+)`$/, (_text, code) => code],
  [/^Add to `(\S+)`$/, (text, code) => text + code],
  [/^Replace the `(<.+>)` in `(\S+)`$/, (text, code, tag) => text.replace(elementLike(tag), () => code)],
  [
    /^Add inside the `(<.+>)` in `(\S+)`$/,
    (text, code, tag) => text.replace(elementLike(tag), (element) => element.replace(/(?=<\/[\w-]+>$)/, () => code)),
  ],
];

function follow(files, instruction, code) {
  const [wording, edit] = INSTRUCTIONS.find(([each]) => each.test(instruction)) ?? [];
  if (!wording) throw new Error(`The tutorial's tests do not understand "${instruction}".`);
  const names = wording.exec(instruction).slice(1);
  const file = names.pop();
  const edited = edit(files[file], code, ...names);
  if (edited === files[file]) throw new Error(`"${instruction}" changes nothing.`);
  return { ...files, [file]: edited };
}

/** The reader's files at the end of a step, as their text by name. */
export function filesAfterStep(tutorial, lastStep) {
  let files = {};
  for (const [, instruction, code, step] of tutorial.matchAll(INSTRUCTION_OR_STEP)) {
    if (step > lastStep) break;
    if (instruction) files = follow(files, instruction, code);
  }
  return files;
}
