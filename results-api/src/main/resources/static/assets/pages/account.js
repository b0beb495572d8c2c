import { send } from '../lib/api.js';
import { h, named, show } from '../lib/dom.js';
import { words } from '../lib/format.js';
import { field, form } from '../lib/forms.js';
import { card, facts, heading } from '../lib/layout.js';
import { notice } from '../lib/status.js';

export function accountPage({ caller }) {
  const status = h('div', { role: 'status' });
  async function change(data) {
    show(status);
    if (data.get('password') !== data.get('again')) throw new Error('The two new passwords differ.');
    await send('PUT', '/password', { current: data.get('current'), password: data.get('password') });
    show(status, notice('present', '✓ Your password is changed, and your other browsers are signed out.'));
  }
  const password = (label, name, autocomplete) => field(label, name, { type: 'password', required: true, autocomplete });
  return [
    heading('Account'),
    card(null, facts([['Name', named(caller.name)], ['Role', words(caller.role)], ['Sites', caller.sites.join(', ') || 'All']])),
    card('Change your password', form([
      password('Current password', 'current', 'current-password'),
      password('New password', 'password', 'new-password'),
      password('Repeat it', 'again', 'new-password'),
    ], 'Change', change), status),
  ];
}
