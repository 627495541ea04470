// Stands in for a chat server.
import { wait } from './wait.js';

const EXCHANGES = [
  ['Why does this list start at the bottom?', 'It has anchor="end". That is all the set-up a chat needs.'],
  [
    'What if I scroll up while you are writing?',
    'Then the list stops following me. The message that you are reading stays where it is, however long this one gets. Scroll back to the end, and it follows again.',
  ],
  ['Do messages need a fixed height?', 'No. Each row is measured when it is bound, and again when it changes size.'],
  [
    'And when older messages are loaded?',
    'The list remembers its position as an item and an offset, not as a number of pixels. Fifty messages can arrive above, and nothing on screen moves. Only the scrollbar shows that there is more.',
  ],
  ['How many of these bubbles exist?', 'The ones you see, and a few beyond each edge. They are reused as you scroll.'],
];

const WORD_DELAY = 45;

let lastId = 0;
let replies = 0;

export const message = (from, text) => ({ id: ++lastId, from, text });

/** Fifty messages. */
export function loadHistory() {
  return Array(5)
    .fill(EXCHANGES)
    .flat()
    .flatMap(([question, answer]) => [message('you', question), message('bot', answer)]);
}

/** Yields a reply word by word. */
export async function* streamReply() {
  const answers = [replies++, replies].map((turn) => EXCHANGES[turn % EXCHANGES.length][1]);
  for (const word of answers.join('\n\n').split(/(?<= )/)) {
    await wait(WORD_DELAY);
    yield word;
  }
}
