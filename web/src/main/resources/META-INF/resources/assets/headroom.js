// Every page works without this file. It focuses errors, and keeps live figures steady and honest.
document.querySelector('.govuk-error-summary')?.focus();

let opened = [];
const openable = (panel) => [...panel.querySelectorAll('details')];

document.addEventListener('htmx:beforeSwap', (event) => {
  opened = openable(event.detail.target).map((details) => details.open);
});

document.addEventListener('htmx:afterSwap', (event) => {
  openable(event.detail.target).forEach((details, index) => (details.open = opened[index] ?? false));
});

// Figures that no longer match the form must not stay on the page.
for (const failure of ['htmx:responseError', 'htmx:sendError']) {
  document.addEventListener(failure, (event) => {
    const message = document.createElement('p');
    message.className = 'govuk-body';
    message.textContent = 'The figures could not be updated. What you typed is still in the form.';
    event.detail.target.replaceChildren(message);
  });
}

// Private pages are not cached, so Back would find such a form empty. What was typed stays with its history entry instead.
const kept = document.querySelector('form[data-keep]');
const visible = () => [...kept.elements].filter((field) => field.name && field.matches('input[type=text], input[type=radio], select, textarea'));
const part = (field) => (field.type === 'radio' ? 'checked' : 'value');
kept?.addEventListener('submit', () => history.replaceState(Object.fromEntries(visible().map((field) => [field.id, field[part(field)]])), ''));
addEventListener('pageshow', () => {
  if (!kept || !history.state || performance.getEntriesByType('navigation')[0]?.type !== 'back_forward') return;
  visible().forEach((field) => (field[part(field)] = history.state[field.id] ?? field[part(field)]));
  kept.dispatchEvent(new Event('input'));
});

// Where a page has several forms, sending one must not lose what is written in another.
const written = () => [...document.querySelectorAll('form[method=post] textarea[id]')];
document.addEventListener('submit', (event) => {
  const others = written().filter((area) => area.form !== event.target && area.value !== area.defaultValue);
  if (others.length) sessionStorage.setItem('written', JSON.stringify(others.map((area) => [area.form.getAttribute('action'), area.id, area.value])));
});
for (const [action, id, text] of JSON.parse(sessionStorage.getItem('written') ?? '[]')) {
  written().filter((area) => area.id === id && area.form.getAttribute('action') === action).forEach((area) => (area.value = text));
}
sessionStorage.removeItem('written');

// The server ends a request that is far too large without a page, so such a file is stopped here.
for (const input of document.querySelectorAll('[data-most-bytes]')) {
  input.addEventListener('change', () => {
    const most = Number(input.dataset.mostBytes);
    input.setCustomValidity([...input.files].reduce((bytes, file) => bytes + file.size, 0) > most ? `That is more than ${most / 1048576} MB.` : '');
    input.reportValidity();
  });
}

// A second click must not send a form twice.
document.addEventListener('submit', (event) => {
  const form = event.target;
  if (form.method !== 'post') return;
  if (form.dataset.sent) event.preventDefault();
  form.dataset.sent = 'yes';
  setTimeout(() => delete form.dataset.sent, 2000);
});

// A large upload takes a while to save, and its page stays until it has been.
const progress = document.querySelector('[data-progress]');
let following;
progress?.closest('form').addEventListener('submit', (event) => {
  if (event.submitter?.value !== 'confirm') return;
  clearInterval(following);
  following = setInterval(async () => {
    const answer = await fetch(progress.dataset.progress, { redirect: 'manual' }).catch(() => null);
    if (answer?.ok) progress.textContent = await answer.text();
  }, 1000);
});
addEventListener('pagehide', () => clearInterval(following));

// Leaving a form by a link, or closing it, would lose what was typed.
let unsaved = false;
document.querySelector('form[data-unsaved]')?.addEventListener('input', (event) => (unsaved ||= event.isTrusted));
document.addEventListener('submit', () => (unsaved = false));
addEventListener('beforeunload', (event) => unsaved && event.preventDefault());
