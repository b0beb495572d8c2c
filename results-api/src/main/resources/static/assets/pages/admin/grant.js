// The role and sites of a user or a token.
import { h } from '../../lib/dom.js';
import { words } from '../../lib/format.js';
import { checks, choice } from '../../lib/forms.js';

const ROLES = [
  ['VIEWER', 'Viewer: reads'],
  ['CLINICIAN', 'Clinician: stops and reviews'],
  ['AUDITOR', 'Auditor: reads everything'],
  ['ADMIN', 'Admin: does everything'],
];

export const grantColumns = {
  Role: ({ role }) => words(role),
  Sites: ({ sites }) => sites.join(', ') || h('span', { class: 'muted' }, 'All'),
};

export const grantFields = (sites, held) => [
  choice('Role', 'role', ROLES, held?.role),
  checks('Sites, for a viewer or a clinician', 'sites', sites.map(({ name }) => [name, name]), held?.sites),
];

export const grantOf = (data) => ({ role: data.get('role'), sites: data.getAll('sites') });
