// Controls that send something, and dialogs.
import { queryOf, save } from './api.js';
import { h, show } from './dom.js';
import { words } from './format.js';
import { notice } from './status.js';

export const field = (label, name, attributes) => h('label', null, label, h('input', { name, ...attributes }));

export const area = (label, name, attributes) =>
  h('label', { class: 'wide' }, label, h('textarea', { name, rows: 2, dir: 'auto', ...attributes }));

/** `options` holds pairs of a value and its label. */
export const choice = (label, name, options, chosen, attributes) =>
  h('label', null, label,
    h('select', { name, 'aria-label': label, ...attributes },
      options.map(([value, text]) => h('option', { value, selected: value === chosen }, text))));

/** The options of a filter that may be left open. */
export const anyOf = (values, label = words) => [['', 'Any'], ...values.map((value) => [value, label(value)])];

export const checks = (legend, name, options, chosen = []) =>
  h('fieldset', null, h('legend', null, legend),
    options.map(([value, text]) =>
      h('label', null, h('input', { type: 'checkbox', name, value, checked: chosen.includes(value) }), text)));

/** Shows the button as busy meanwhile and ignores a second press. Disabling it would drop the keyboard's focus. */
async function whileBusy(button, work, onFault) {
  if (button.ariaBusy === 'true') return;
  button.ariaBusy = 'true';
  try {
    await work();
  } catch (fault) {
    onFault(fault);
  }
  button.removeAttribute('aria-busy');
}

/** A button whose failure opens a dialog. */
export function action(label, work, attributes = { class: 'outline' }) {
  const failed = (fault) => dialog('That did not work', h('p', null, fault.message), closer('Close'));
  return h('button', { type: 'button', onclick: (event) => whileBusy(event.currentTarget, work, failed), ...attributes }, label);
}

/** A small button in a table, which tells a screen reader what it acts on. */
export const rowAction = (label, of, work) =>
  action(label, work, { class: 'outline small', 'aria-label': `${label}: ${of}`, 'data-key': `${label} ${of}` });

/** `submit` gets the FormData. What was typed stays when it fails. */
export function form(fields, label, submit) {
  const faults = h('div', { role: 'alert' });
  const button = h('button', { type: 'submit' }, label);
  const element = h('form', { class: 'fields', method: 'post', onsubmit }, fields, button, faults);
  function onsubmit(event) {
    event.preventDefault();
    show(faults);
    const work = async () => {
      await submit(new FormData(element));
      element.reset();
    };
    whileBusy(button, work, (fault) => show(faults, notice('absent', `⚠ ${fault.message}`)));
  }
  return element;
}

/** A form that puts its values into the page's address, so that a search can be kept and the back button undoes it. */
export function filters(path, fields) {
  function onsubmit(event) {
    event.preventDefault();
    const data = new FormData(event.target);
    const values = Object.fromEntries([...data.keys()].map((name) => [name, data.getAll(name).join(',').trim()]));
    location.hash = `${path}?${queryOf(values)}`;
  }
  return h('form', { class: 'fields card', 'aria-label': 'Filters', onsubmit }, fields, h('button', { type: 'submit' }, 'Apply'));
}

const closer = (label, attributes) => h('button', { class: 'outline', ...attributes }, label);

/** Resolves with the value of the button that closed it. */
function dialog(title, content, ...buttons) {
  const element = h('dialog', { 'aria-label': title },
    h('article', null, h('h2', null, title), content, h('form', { method: 'dialog', class: 'row' }, buttons)));
  document.body.append(element);
  element.showModal();
  return new Promise((resolve) => element.addEventListener('close', () => {
    element.remove();
    resolve(element.returnValue);
  }));
}

export const confirmed = async (question, consequence, verb) =>
  (await dialog(question, h('p', null, consequence), closer('Cancel'), closer(verb, { value: 'yes', class: 'danger' }))) === 'yes';

/** A form in a dialog, which closes once `submit` succeeds. */
export function formDialog(title, fields, label, submit) {
  const element = form(fields, label, async (data) => {
    await submit(data);
    element.closest('dialog')?.close();
  });
  dialog(title, element, closer('Cancel'));
}

/** Shows a secret that the server gives only once. */
export function reveal(title, secret, fileName) {
  const text = h('textarea', { readonly: true, rows: secret.includes('\n') ? 8 : 2, 'aria-label': title, onfocus: () => text.select() }, secret);
  dialog(title, [h('p', null, 'This is shown only once. Keep it where nobody else can read it.'), text],
    action('Save as a file', () => save(fileName, new Blob([secret]))), closer('Done', { class: null }));
}
