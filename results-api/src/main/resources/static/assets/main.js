// Shows the page that the address names, to whoever is signed in.
import { get, send, server } from './lib/api.js';
import { h, named, show } from './lib/dom.js';
import { words } from './lib/format.js';
import { action } from './lib/forms.js';
import { card, empty, faultNotice, heading, loading } from './lib/layout.js';
import { poll, stepsEnded } from './lib/poll.js';
import { accountPage } from './pages/account.js';
import { sitesPage } from './pages/admin/sites.js';
import { tokensPage } from './pages/admin/tokens.js';
import { usersPage } from './pages/admin/users.js';
import { auditPage } from './pages/audit.js';
import { classifiersPage } from './pages/classifiers.js';
import { cohortPage } from './pages/cohort.js';
import { normsPage } from './pages/norms.js';
import { sessionPage } from './pages/session/page.js';
import { sessionsPage } from './pages/sessions.js';
import { signInPage } from './pages/sign-in.js';

// The roles only tidy the menu: the server refuses whatever a role may not do.
const SECTIONS = {
  sessions: { title: 'Sessions', page: (context) => (context.id ? sessionPage(context) : sessionsPage(context)) },
  cohort: { title: 'Cohorts', page: cohortPage },
  norms: { title: 'Norms', page: normsPage },
  classifiers: { title: 'Classifiers', page: classifiersPage },
  audit: { title: 'Audit trail', page: auditPage, roles: ['ADMIN', 'AUDITOR'] },
  sites: { title: 'Sites', page: sitesPage, roles: ['ADMIN'] },
  users: { title: 'Users', page: usersPage, roles: ['ADMIN'] },
  tokens: { title: 'Tokens', page: tokensPage, roles: ['ADMIN'] },
  account: { title: 'Account', page: accountPage, unlisted: true },
};

const PROVIDER_OUTCOMES = new Map([
  ['failed', 'The provider did not sign you in. Try again.'],
  ['unknown', 'The provider knows you, but you have no account here. Ask an administrator for one.'],
]);

const [page, menu, account, offline, skip] = ['page', 'menu', 'account', 'offline', 'skip'].map((id) => document.getElementById(id));
let signIn;
let leaving = new AbortController();

const mayOpen = ({ roles }) => signIn.caller && (!roles || roles.includes(signIn.caller.role));

function become(state, message) {
  signIn = state;
  route(message);
}

/** The page is left first: a poll that arrived after the sign-out would be refused, and audited as such. */
async function signOut() {
  leaving.abort();
  show(page, loading());
  await stepsEnded();
  try {
    await send('DELETE', '/sign-in');
  } catch (fault) {
    route();
    throw fault;
  }
  history.replaceState(null, '', '#/sessions');
  become({ ...signIn, caller: null }, 'You are signed out.');
}

function showFrame(current) {
  const { caller } = signIn;
  show(menu, Object.entries(SECTIONS).map(([name, section]) => !section.unlisted && mayOpen(section) &&
    h('a', { href: `#/${name}`, 'aria-current': name === current && 'page' }, section.title)));
  show(account, caller && [
    h('a', { href: '#/account' }, named(caller.name), ` · ${words(caller.role)}`),
    action('Sign out', signOut, { class: 'outline secondary small' }),
  ]);
}

function route(message) {
  leaving.abort();
  leaving = new AbortController();
  document.querySelectorAll('dialog').forEach((dialog) => dialog.close());
  const [path, search] = location.hash.split('?');
  const [, name, id] = path.match(/^#\/(\w+)(?:\/([\w.-]+))?$/) ?? [null, path.length > 2 ? '' : 'sessions'];
  const section = Object.hasOwn(SECTIONS, name) ? SECTIONS[name] : null;
  const context = { id, query: Object.fromEntries(new URLSearchParams(search)), signal: leaving.signal, caller: signIn.caller };
  let content;
  if (!signIn.caller) content = signInPage(signIn.provider, message, become);
  else if (!section) content = [heading('No such page'), card(null, empty('Choose a page from the menu.'))];
  else if (!mayOpen(section)) content = [heading(section.title), card(null, empty('Your role does not include this page.'))];
  else content = section.page(context);
  document.title = `${signIn.caller ? section?.title ?? 'No such page' : 'Sign in'} · Phaselock`;
  showFrame(name);
  page.replaceChildren(h('div', null, content));
  (page.querySelector('[autofocus]') ?? page).focus({ preventScroll: true });
  scrollTo(0, 0);
}

const forever = new AbortController().signal;

server.addEventListener('down', () => {
  if (!offline.hidden) return;
  offline.textContent = `⚠ The server has not answered since ${new Date().toLocaleTimeString()}. What you see may be out of date. Trying again…`;
  offline.hidden = false;
  poll(forever, async () => { await get('/sign-in'); }, () => {});
});
server.addEventListener('up', () => { offline.hidden = true; });
server.addEventListener('signedout', () => signIn?.caller && become({ ...signIn, caller: null }, 'Your sign-in has ended. Sign in again to go on.'));
skip.addEventListener('click', () => page.focus());
addEventListener('hashchange', () => signIn && route());

const providerOutcome = PROVIDER_OUTCOMES.get(new URLSearchParams(location.search).get('signIn'));
history.replaceState(null, '', location.pathname + location.hash);
poll(forever, async () => become(await get('/sign-in'), providerOutcome), (fault) => fault && show(page, faultNotice(fault)));
