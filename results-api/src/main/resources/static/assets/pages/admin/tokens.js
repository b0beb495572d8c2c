import { all, send } from '../../lib/api.js';
import { named } from '../../lib/dom.js';
import { startOfDay, time } from '../../lib/format.js';
import { confirmed, field, form, reveal, rowAction } from '../../lib/forms.js';
import { LONG_PAGES, card, heading, loaded, paged } from '../../lib/layout.js';
import { badge } from '../../lib/status.js';
import { grantColumns, grantFields, grantOf } from './grant.js';

export function tokensPage({ signal }) {
  async function revoke({ id, name }) {
    if (await confirmed(`Revoke ${name}?`, 'Programs that use this token stop working at once. This cannot be undone.', 'Revoke')) {
      await send('DELETE', `/tokens/${id}`);
      list.reload();
    }
  }
  async function issue(data) {
    const name = data.get('name').trim();
    const { token } = await send('POST', '/tokens', { name, expiresAt: startOfDay(data.get('lastDay'), 1), ...grantOf(data) });
    list.reload();
    reveal(`Token ${name}`, token, 'phaselock.token');
  }
  const list = paged(signal, '/tokens', LONG_PAGES, {
    Name: (token) => named(token.name),
    ...grantColumns,
    Created: (token) => time(token.createdAt),
    Expires: (token) => (token.expiresAt ? time(token.expiresAt) : 'Never'),
    Actions: (token) => (token.revoked ? badge('absent', '✗ Revoked') : rowAction('Revoke', token.name, () => revoke(token))),
  }, 'There is no token yet.');
  return [
    heading('Tokens', 'What programs use in place of a password.'),
    card(null, list),
    card('Issue a token', loaded(signal, async () => form([
      field('Name', 'name', { required: true, autocomplete: 'off' }),
      field('Last day, if any', 'lastDay', { type: 'date' }),
      grantFields(await all('/sites')),
    ], 'Issue token', issue))),
  ];
}
