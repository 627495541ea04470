import '../dist/binder-list.min.js';
import { loadHistory, message, streamReply } from './chat-script.js';

const chat = document.querySelector('#chat');
const composer = document.querySelector('#composer');

chat.items = loadHistory();

const append = (item) => chat.insertItems(chat.items.length, [item]);
const goToLatest = (behavior) => chat.scrollToIndex(chat.items.length - 1, { align: 'end', behavior });

async function answer() {
  const reply = { ...message('bot', ''), streaming: true };
  append(reply);
  for await (const word of streamReply()) {
    reply.text += word;
    chat.refresh(reply.id);
  }
  reply.streaming = false;
  chat.refresh(reply.id);
}

composer.addEventListener('submit', (event) => {
  event.preventDefault();
  append(message('you', composer.elements.text.value));
  composer.reset();
  answer();
  goToLatest('instant');
});

document.querySelector('#earlier').addEventListener('click', () => chat.insertItems(0, loadHistory()));
document.querySelector('#latest').addEventListener('click', () => goToLatest('smooth'));
