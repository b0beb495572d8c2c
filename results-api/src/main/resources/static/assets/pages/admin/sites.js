import { send } from '../../lib/api.js';
import { h } from '../../lib/dom.js';
import { time } from '../../lib/format.js';
import { confirmed, field, form, reveal, rowAction } from '../../lib/forms.js';
import { LONG_PAGES, card, heading, hint, paged } from '../../lib/layout.js';
import { badge } from '../../lib/status.js';

export function sitesPage({ signal }) {
  function issued({ name, connection }) {
    list.reload();
    reveal(`Connection file of ${name}`, connection, `${name}.connection`);
  }
  async function rotate({ name }) {
    if (await confirmed(`Replace the connection file of ${name}?`, 'The old file stops working. Agents keep their sweeps until they have the new one.', 'Replace')) {
      issued(await send('POST', `/sites/${name}/credential`));
    }
  }
  async function revoke({ name }) {
    if (await confirmed(`Shut out the agents of ${name}?`, 'They can send nothing until they get a new connection file. Stored sessions stay.', 'Revoke')) {
      await send('DELETE', `/sites/${name}/credential`);
      list.reload();
    }
  }
  const list = paged(signal, '/sites', LONG_PAGES, {
    Site: (site) => site.name,
    Created: (site) => time(site.createdAt),
    'Connection file': (site) => (site.credentialIssuedAt ? ['Issued ', time(site.credentialIssuedAt)] : badge('absent', '✗ Revoked')),
    Actions: (site) => h('span', { class: 'row' },
      rowAction('New file', site.name, () => rotate(site)), site.credentialIssuedAt && rowAction('Revoke', site.name, () => revoke(site))),
  }, 'There is no site yet.');
  return [
    heading('Sites', 'Each clinic records with its own connection file and sees only its own sessions.'),
    card(null, list),
    card('Add a site', hint('Use lower-case letters, digits and hyphens.'),
      form(field('Name', 'name', { required: true, autocapitalize: 'none' }), 'Add site', async (data) => issued(await send('POST', '/sites', Object.fromEntries(data))))),
  ];
}
