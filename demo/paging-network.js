// The paging demo's network: it obeys the switches on the page, and logs each request.
import { fetchCities, serverNote } from './api/client.js';
import { element } from './element.js';
import { addLine } from './log.js';

const form = document.querySelector('#switches');
const log = document.querySelector('#requests');
const { latency, latencyText, failures, failuresText, offline } = form.elements;

/** The server keeps this visit's edits under this name, so a reload starts afresh. */
const visitor = Math.random().toString(36).slice(2);

document.querySelector('#server').textContent = serverNote;

function showValues() {
  latencyText.value = `${latency.value} ms`;
  failuresText.value = `${failures.value}%`;
}
form.addEventListener('input', showValues);
showValues();

/** Adds a line to the log, and returns the function that sets its outcome. */
function logRequest(label) {
  const outcome = element('span');
  addLine(log, element('span', {}, label), outcome);
  return (text) => (outcome.className = outcome.textContent = text);
}

async function request(label, query, { method, signal }) {
  const setOutcome = logRequest(label);
  setOutcome('waiting');
  try {
    if (offline.checked) throw new Error('The network is switched off.');
    const parameters = { ...query, visitor, latency: latency.value, failures: failures.value };
    const response = await fetchCities(parameters, { method, signal });
    if (!response.ok) throw new Error(`HTTP ${response.status}`);
    const page = method ? undefined : await response.json();
    setOutcome(method ? 'saved' : 'loaded');
    return page;
  } catch (error) {
    setOutcome(signal?.aborted ? 'aborted' : 'failed');
    throw error;
  }
}

/** Resolves with `{ items, total }`. */
export const fetchPlaces = ({ q, offset, limit }, signal) =>
  request(`Places ${offset}–${offset + limit - 1}${q && ` of “${q}”`}`, { q, offset, limit }, { signal });

export const starPlace = ({ id, name }, starred) =>
  request(`${starred ? 'Star' : 'Unstar'} ${name}`, { id, starred }, { method: 'PATCH' });

export const deletePlace = ({ id, name }) => request(`Delete ${name}`, { id }, { method: 'DELETE' });
