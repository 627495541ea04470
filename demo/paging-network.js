// The paging demo's network: it obeys the switches on the page, and logs each request.
const form = document.querySelector('#switches');
const log = document.querySelector('#requests');
const { latency, latencyText, failures, failuresText, offline } = form.elements;

const LOG_LENGTH = 30;

function showValues() {
  latencyText.value = `${latency.value} ms`;
  failuresText.value = `${failures.value}%`;
}
form.addEventListener('input', showValues);
showValues();

/** Adds a line to the log, and returns the function that sets its outcome. */
function logRequest({ q, offset, limit }) {
  const line = document.createElement('li');
  const outcome = document.createElement('span');
  line.append(`${offset}–${offset + limit - 1}${q && ` of “${q}”`}`, outcome);
  log.prepend(line);
  log.children[LOG_LENGTH]?.remove();
  return (text) => (outcome.className = outcome.textContent = text);
}

/** Resolves with `{ items, total }`. */
export async function fetchPlaces(query, signal) {
  const setOutcome = logRequest(query);
  setOutcome('waiting');
  try {
    if (offline.checked) throw new Error('The network is switched off.');
    const parameters = new URLSearchParams({ ...query, latency: latency.value, failures: failures.value });
    const response = await fetch(`/api/cities?${parameters}`, { signal });
    if (!response.ok) throw new Error(`HTTP ${response.status}`);
    const page = await response.json();
    setOutcome('loaded');
    return page;
  } catch (error) {
    setOutcome(signal.aborted ? 'aborted' : 'failed');
    throw error;
  }
}
