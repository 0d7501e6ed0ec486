// A long table that is all on one page can be searched and sorted in place. One with pages has a form for that.
(() => {
  const FEWEST_ROWS = 15;
  const collator = new Intl.Collator('en-IE', { numeric: true, sensitivity: 'base' });
  const plain = (text) => text.normalize('NFD').replace(/\p{M}/gu, '').replace(/\s+/g, ' ').toLowerCase();
  const make = (tag, properties) => Object.assign(document.createElement(tag), properties);

  // A figure or a date gives a number. Anything else in such a column goes last.
  const figure = (cell) => {
    const text = cell.textContent.trim();
    const date = text.match(/^(\d{1,2} \p{L}+ \d{4})(?: at (\d\d:\d\d(?::\d\d)?))?/u);
    if (date) return Date.parse(`${date[1]} ${date[2] ?? '00:00'} UTC`);
    const first = cell.firstChild?.textContent.trim() || text;
    return cell.matches('.govuk-table__cell--numeric') ? parseFloat(first.replace(/[€£,]/g, '')) : NaN;
  };

  const sort = (body, rows, column, direction) => {
    const keyed = rows.map((row) => ({ row, text: row.cells[column]?.textContent.trim() ?? '', figure: row.cells[column] ? figure(row.cells[column]) : NaN }));
    keyed.sort((a, b) => isNaN(a.figure) - isNaN(b.figure) || direction * (isNaN(a.figure) ? collator.compare(a.text, b.text) : a.figure - b.figure));
    body.append(...keyed.map((entry) => entry.row));
  };

  const addSorting = (table, rows) => {
    const heads = [...table.tHead.rows[0].cells];
    heads.forEach((head, column) => {
      if (head.textContent === 'Next') return;
      const button = make('button', { type: 'button', className: 'hr-sort', textContent: head.textContent });
      head.replaceChildren(button);
      button.addEventListener('click', () => {
        const rising = head.ariaSort !== 'ascending';
        heads.forEach((other) => other.removeAttribute('aria-sort'));
        head.setAttribute('aria-sort', rising ? 'ascending' : 'descending');
        sort(table.tBodies[0], rows, column, rising ? 1 : -1);
      });
    });
  };

  const addSearch = (group, rows) => {
    const box = make('input', { type: 'search', className: 'govuk-input govuk-input--width-20', autocomplete: 'off' });
    const count = make('span', { className: 'hr-quiet', textContent: `${rows.length} rows` });
    const label = make('label', { className: 'govuk-body-s' });
    const bar = make('div', { className: 'hr-find' });
    count.setAttribute('role', 'status');
    label.append('Find', make('span', { className: 'govuk-visually-hidden', textContent: ` in ${group.getAttribute('aria-label')}` }), box);
    bar.append(label, count);
    // The two stay together where the table is one cell of a grid.
    const holder = make('div');
    group.replaceWith(holder);
    holder.append(bar, group);
    box.addEventListener('keydown', (event) => event.key === 'Enter' && event.preventDefault());
    box.addEventListener('input', () => {
      const words = plain(box.value).split(/\s+/);
      for (const row of rows) {
        const text = plain([...row.cells].map((cell) => cell.textContent).join(' '));
        row.hidden = !words.every((word) => text.includes(word));
      }
      const shown = rows.filter((row) => !row.hidden).length;
      count.textContent = shown === rows.length ? `${shown} rows` : `${shown} of ${rows.length} rows`;
    });
  };

  // On a phone, a wide table would hide its last columns, so each row becomes a list of labelled values.
  const stack = (table) => {
    const heads = [...table.tHead.rows[0].cells].map((head) => head.textContent.trim());
    table.setAttribute('role', 'table');
    table.querySelectorAll('thead, tbody, tfoot').forEach((group) => group.setAttribute('role', 'rowgroup'));
    for (const row of table.rows) {
      row.setAttribute('role', 'row');
      let column = 0;
      for (const cell of row.cells) {
        cell.setAttribute('role', cell.tagName === 'TD' ? 'cell' : cell.scope === 'col' ? 'columnheader' : 'rowheader');
        if (cell.tagName === 'TD') cell.dataset.label = heads[column];
        cell.toggleAttribute('data-empty', !cell.textContent.trim() && !cell.querySelector('input, select'));
        column += cell.colSpan;
      }
    }
    table.classList.add('hr-stacked');
  };
  const phone = matchMedia('(max-width: 40em)');
  const stackWide = () => phone.matches && [...document.querySelectorAll('.hr-scroll > table')]
    .filter((table) => table.tHead && table.offsetWidth > table.parentElement.clientWidth + 1)
    .forEach(stack);
  stackWide();
  phone.addEventListener('change', stackWide);

  for (const table of document.querySelectorAll('.hr-scroll:not([data-paged]) > table:not(.hr-rows)')) {
    const rows = [...table.tBodies[0].rows];
    const long = rows.length >= FEWEST_ROWS && table.tHead;
    if (long || (rows.length > 1 && 'sortable' in table.parentElement.dataset)) addSorting(table, rows);
    if (long) addSearch(table.parentElement, rows);
  }
})();
