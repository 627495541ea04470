// Made-up mail, in place of a server.
import { wait } from './wait.js';

const FIRST_NAMES = ['Amara', 'Bruno', 'Chen', 'Dalia', 'Émile', 'Farah', 'Goran', 'Hana', 'Ivo', 'Jun', 'Kofi'];
const LAST_NAMES = ['Okafor', 'Lindqvist', 'Moreau', 'Tanaka', 'Haddad', 'Novak', 'Silva'];
const TOPICS = [
  ['Lunch on Thursday?', 'The place by the river has opened again.'],
  ['Draft for review', 'I rewrote the second half, and it is shorter now.'],
  ['Tickets are booked', 'We leave at ten past eight from platform four.'],
  ['Photos from the hike', 'The one with the goat came out best.'],
  ['Choir is moved', 'The hall is being painted, so we meet upstairs.'],
  ['Your ladder', 'I still have it. Are you home this weekend?'],
  ['Budget, third try', 'The numbers add up this time, I promise.'],
  ['Seeds to swap', 'I have far too many tomatoes and no beans.'],
  ['Notes from today', 'Three decisions, and one question for you.'],
  ['A book you would like', 'It starts slowly, but stay with it.'],
  ['Keys', 'They are with the neighbour on the second floor.'],
  ['Release day', 'Everything is green. Shall we?'],
  ['That recipe', 'The secret is more lemon than seems wise.'],
];
const HOUR = 3_600_000;
const day = new Intl.DateTimeFormat('en', { month: 'short', day: 'numeric' });

let nextId = 0;

function mail(time, unread) {
  const id = nextId++;
  const [subject, preview] = TOPICS[id % TOPICS.length];
  const name = `${FIRST_NAMES[(id * 4) % FIRST_NAMES.length]} ${LAST_NAMES[id % LAST_NAMES.length]}`;
  return { id, name, subject, preview, time, unread, starred: id % 9 === 2 };
}

export function oldMail(count) {
  return Array.from({ length: count }, (_, at) => mail(day.format(Date.now() - at * 5 * HOUR), at < 2));
}

export async function fetchNewMail() {
  await wait(900);
  return [mail('Now', true), mail('Now', true)];
}
