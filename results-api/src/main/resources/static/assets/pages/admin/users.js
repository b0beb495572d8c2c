import { all, send } from '../../lib/api.js';
import { h, named } from '../../lib/dom.js';
import { time } from '../../lib/format.js';
import { confirmed, field, form, formDialog, rowAction } from '../../lib/forms.js';
import { LONG_PAGES, card, heading, loaded, paged } from '../../lib/layout.js';
import { badge } from '../../lib/status.js';
import { grantColumns, grantFields, grantOf } from './grant.js';

const password = (label) => field(label, 'password', { type: 'password', autocomplete: 'new-password' });

export function usersPage({ signal }) {
  async function change({ id }, changes) {
    await send('PATCH', `/users/${id}`, changes);
    list.reload();
  }
  const edit = async (user) => formDialog(`Change ${user.name}`, [password('New password, if any'), grantFields(await all('/sites'), user)], 'Save',
    (data) => change(user, { ...grantOf(data), password: data.get('password') || null }));
  const disable = async (user) =>
    (await confirmed(`Disable ${user.name}?`, 'They are signed out at once. Their notes and reviews stay.', 'Disable')) && change(user, { disabled: true });
  async function create(data) {
    await send('POST', '/users', { name: data.get('name').trim(), password: data.get('password') || null, providerId: data.get('providerId').trim() || null, ...grantOf(data) });
    list.reload();
  }
  const list = paged(signal, '/users', LONG_PAGES, {
    Name: (user) => named(user.name),
    ...grantColumns,
    'Signs in with': (user) => (user.disabled ? badge('absent', '✗ Disabled') : [user.hasPassword && 'Password', user.providerId && 'Provider'].filter(Boolean).join(', ')),
    Created: (user) => time(user.createdAt),
    Actions: (user) => h('span', { class: 'row' },
      rowAction('Change', user.name, () => edit(user)),
      user.disabled ? rowAction('Enable', user.name, () => change(user, { disabled: false })) : rowAction('Disable', user.name, () => disable(user))),
  }, 'There is no user yet.');
  return [
    heading('Users', 'People who sign in.'),
    card(null, list),
    card('Add a user', loaded(signal, async () => form([
      field('Name', 'name', { required: true, autocomplete: 'off' }),
      password('Password'),
      field('Or their id at the provider', 'providerId', { autocomplete: 'off' }),
      grantFields(await all('/sites')),
    ], 'Add user', create))),
  ];
}
