// Asks the demo server. In the static folder, client.static.js takes the place of this file.

export const serverNote = 'The server is real, and answers by HTTP.';

/** `options` are those of `fetch`. */
export const fetchCities = (parameters, options) => fetch(`/api/cities?${new URLSearchParams(parameters)}`, options);
