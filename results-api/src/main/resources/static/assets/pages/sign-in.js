import { send } from '../lib/api.js';
import { h } from '../lib/dom.js';
import { field, form } from '../lib/forms.js';
import { notice } from '../lib/status.js';

/** `message` says why the page is shown, and `onSignedIn` gets the server's answer. */
export function signInPage(provider, message, onSignedIn) {
  const submit = async (data) => onSignedIn(await send('POST', '/sign-in', Object.fromEntries(data), { signsIn: true }));
  return h('section', { class: 'card narrow' },
    h('h1', null, 'Sign in'),
    message && h('div', { role: 'status' }, notice('running', message)),
    form([
      field('Name', 'name', { required: true, autofocus: true, autocomplete: 'username', autocapitalize: 'none' }),
      field('Password', 'password', { required: true, type: 'password', autocomplete: 'current-password' }),
    ], 'Sign in', submit),
    provider && h('p', { class: 'more' }, h('a', { href: provider.url }, `Sign in with ${provider.name}`)),
    h('details', null, h('summary', null, 'Use a token instead'),
      form(field('Token', 'token', { required: true, type: 'password', autocomplete: 'off' }), 'Use the token', submit)));
}
